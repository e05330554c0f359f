package org.snapnmf.stack;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.run.InputException;
import org.snapnmf.run.Limits;
import org.snapnmf.run.Wording;

/**
 * The bands of a raster that take part in a run, chosen without reading a pixel.
 *
 * <p>A pattern is a band's name or alias, a name with {@code *} and {@code ?}, a date, or one word of a name such as
 * {@code VV}. A date or a word selects only among the bands that would be chosen by default.
 *
 * @param indices into the raster's bands, in the order of the patterns and then of the raster
 * @param notices what the user should know about the choice
 */
public record BandChoice(List<Integer> indices, List<String> notices) {

    public BandChoice {
        indices = List.copyOf(indices);
        notices = List.copyOf(notices);
        if (indices.size() > Limits.MAX_BANDS) {
            throw new InputException(indices.size() + " bands are chosen, and the limit is " + Limits.MAX_BANDS
                    + ". Choose fewer with `sourceBandNames`.");
        }
    }

    /** Bands for MoIS-NMF. By default these are the backscatter, each image once. */
    public static BandChoice backscatter(List<BandInfo> bands, List<String> patterns) {
        BandChoice choice = choose(bands, patterns, among -> images(bands, among));
        for (BandInfo band : choice.of(bands)) {
            if (BandKind.isSigned(band)) {
                throw new InputException("Band " + band.name() + " has the unit \"" + band.unit()
                        + "\", so its values are signed and not backscatter. Choose intensity, amplitude or dB bands"
                        + " with `sourceBandNames`.");
            }
        }
        return choice;
    }

    /** Bands for GeoNMF. By default these are the factors of an earlier run, or else each image once. */
    public static BandChoice measurements(List<BandInfo> bands, List<String> patterns) {
        return choose(bands, patterns, among -> {
            List<Integer> factors = filter(bands, among, band -> BandKind.of(band) == BandKind.FACTOR);
            return factors.isEmpty() ? images(bands, among) : factors;
        });
    }

    /** The bands that a saved model was fitted on, in the model's order, among those that the patterns allow. */
    public static BandChoice matching(List<BandInfo> bands, List<String> patterns, List<String> modelBands) {
        List<Integer> allowed =
                patterns.isEmpty() ? all(bands) : backscatter(bands, patterns).indices();
        return BandMatcher.match(bands, allowed, patterns.isEmpty() ? images(bands, allowed) : allowed, modelBands);
    }

    /** The chosen bands, out of all the raster's. */
    public List<BandInfo> of(List<BandInfo> bands) {
        return indices.stream().map(bands::get).toList();
    }

    private static BandChoice choose(
            List<BandInfo> bands, List<String> patterns, UnaryOperator<List<Integer>> defaults) {
        Set<Integer> chosen = new LinkedHashSet<>();
        for (String pattern : patterns) {
            if (!pattern.isBlank()) {
                chosen.addAll(select(bands, pattern.strip(), defaults));
            }
        }
        if (!chosen.isEmpty()) {
            return new BandChoice(List.copyOf(chosen), List.of());
        }
        List<Integer> usual = defaults.apply(all(bands));
        if (usual.isEmpty()) {
            // Names such as sun_city_20200101 may only look like geometry.
            usual = filter(bands, all(bands), band -> !BandKind.isDeclaredAuxiliary(band));
        }
        if (usual.isEmpty()) {
            throw new InputException("No band looks like backscatter or another image. Choose bands with"
                    + " `sourceBandNames`. The bands are: " + names(bands, all(bands)) + ".");
        }
        List<Integer> rest = new ArrayList<>(all(bands));
        rest.removeAll(Set.copyOf(usual));
        return new BandChoice(
                usual,
                rest.isEmpty()
                        ? List.of()
                        : List.of("Left out by default: " + names(bands, rest) + ". `sourceBandNames` chooses bands."));
    }

    private static List<Integer> select(List<BandInfo> bands, String pattern, UnaryOperator<List<Integer>> defaults) {
        List<Integer> found = filter(bands, all(bands), band -> band.name().equals(pattern));
        if (found.isEmpty()) {
            Glob glob = new Glob(pattern);
            Set<Integer> named = Set.copyOf(filter(
                    bands,
                    all(bands),
                    band -> glob.matches(band.name()) || band.aliases().stream().anyMatch(glob::matches)));
            boolean polarisation = BandName.parse(pattern).polarisation().isPresent();
            Set<Integer> worded = named.isEmpty() || polarisation
                    ? Set.copyOf(defaults.apply(filter(bands, all(bands), mentions(pattern))))
                    : Set.of();
            found = all(bands).stream()
                    .filter(i -> named.contains(i) || worded.contains(i))
                    .toList();
        }
        if (found.isEmpty()) {
            throw new InputException("No band matches \"" + pattern + "\" in `sourceBandNames`. The bands are: "
                    + names(bands, all(bands)) + ".");
        }
        return found;
    }

    private static Predicate<BandInfo> mentions(String pattern) {
        BandName wanted = BandName.parse(pattern);
        if (wanted.date().isPresent() && wanted.words().isEmpty()) {
            return band -> BandName.parse(band.name()).date().equals(wanted.date());
        }
        if (wanted.polarisation().isPresent() && wanted.words().size() == 1) {
            // Only the first in a name is the band's own; a later one belongs to its file.
            return band -> BandName.parse(band.name()).polarisation().equals(wanted.polarisation());
        }
        // A number is a band's place in its file, never a word that happens to be in a name.
        boolean number = pattern.chars().allMatch(Character::isDigit);
        return band -> !number && BandName.parse(band.name()).words().contains(pattern.toLowerCase(Locale.ROOT));
    }

    /** Backscatter where a stack of it is recognised, else whatever is not known to be something else. */
    private static List<Integer> images(List<BandInfo> bands, List<Integer> among) {
        List<Integer> radar = filter(bands, among, band -> BandKind.of(band) == BandKind.BACKSCATTER);
        List<Integer> candidates = radar.size() > 1
                ? radar
                : filter(
                        bands,
                        among,
                        band -> Set.of(BandKind.BACKSCATTER, BandKind.UNKNOWN).contains(BandKind.of(band)));
        Map<String, InputScale> best = new HashMap<>();
        for (int i : candidates) {
            best.merge(imageOf(bands.get(i)), scaleOf(bands.get(i)), (a, b) -> a.compareTo(b) <= 0 ? a : b);
        }
        return filter(bands, candidates, band -> best.get(imageOf(band)) == scaleOf(band));
    }

    private static String imageOf(BandInfo band) {
        return BandName.parse(band.name()).image();
    }

    /** Of two forms of one image, the scale that is declared first needs the least conversion. */
    private static InputScale scaleOf(BandInfo band) {
        return BandName.parse(band.name()).scale();
    }

    private static List<Integer> filter(List<BandInfo> bands, List<Integer> among, Predicate<BandInfo> test) {
        return among.stream().filter(i -> test.test(bands.get(i))).toList();
    }

    private static List<Integer> all(List<BandInfo> bands) {
        return IntStream.range(0, bands.size()).boxed().toList();
    }

    static String names(List<BandInfo> bands, List<Integer> indices) {
        return Wording.list(indices.stream().map(i -> bands.get(i).name()).toList());
    }
}
