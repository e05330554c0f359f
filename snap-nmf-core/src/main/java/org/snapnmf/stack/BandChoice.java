package org.snapnmf.stack;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.raster.internal.OutputNames;
import org.snapnmf.run.InputException;
import org.snapnmf.run.Limits;
import org.snapnmf.run.Wording;

/**
 * The bands of a raster that take part in a run, chosen without reading a pixel.
 *
 * <p>A pattern is a band's name or alias, a name with {@code *} and {@code ?}, a date, or one word of a name such as
 * {@code VV}. A date or a word selects only among the bands that would be chosen by default.
 *
 * <p>The frames of one pass are one band. Its first frame stands for it, and {@link #frames()} gives the others.
 *
 * @param indices into the raster's bands, in the order of the patterns and then of the raster
 * @param notices what the user should know about the choice
 */
public record BandChoice(List<Integer> indices, List<String> notices) {

    public BandChoice {
        indices = indices instanceof FirstFrames ? indices : List.copyOf(indices);
        notices = List.copyOf(notices);
        if (indices.size() > Limits.MAX_BANDS) {
            throw new InputException(indices.size() + " bands are chosen, and the limit is " + Limits.MAX_BANDS
                    + ". Choose fewer with `sourceBandNames`.");
        }
    }

    /** Bands for MoIS-NMF. By default these are the backscatter, each image once. */
    public static BandChoice backscatter(List<BandInfo> bands, List<String> patterns) {
        BandChoice choice = choose(bands, patterns, false);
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
        return choose(bands, patterns, true);
    }

    /** The bands that a saved model was fitted on, in the model's order, among those that the patterns allow. */
    public static BandChoice matching(List<BandInfo> bands, List<String> patterns, List<String> modelBands) {
        if (patterns.isEmpty()) {
            BandSelector selector = new BandSelector(bands, modelBands.stream().anyMatch(OutputNames::isFactor));
            return BandMatcher.match(bands, selector.all(), selector.defaults(), modelBands);
        }
        List<Integer> allowed = backscatter(bands, patterns).frames().stream()
                .flatMap(List::stream)
                .toList();
        return BandMatcher.match(bands, allowed, allowed, modelBands);
    }

    /**
     * Internal: all bands as {@code [pass][frame]}, for a source that knows where its bands lie.
     *
     * @param sideBySide tells, where the names cannot, whether two bands of one date cover different areas
     */
    public static List<List<Integer>> passes(List<BandInfo> bands, BiPredicate<Integer, Integer> sideBySide) {
        return Passes.byTimeOr(sideBySide)
                .group(bands, IntStream.range(0, bands.size()).boxed().toList());
    }

    /** The chosen bands, out of all the raster's. */
    public List<BandInfo> of(List<BandInfo> bands) {
        return indices.stream().map(bands::get).toList();
    }

    /** For each of the indices, the raster's bands that are joined in it, starting with itself. */
    public List<List<Integer>> frames() {
        return indices instanceof FirstFrames joined
                ? joined.frames()
                : indices.stream().map(List::of).toList();
    }

    private static BandChoice choose(List<BandInfo> bands, List<String> patterns, boolean takesFactors) {
        BandSelector selector = new BandSelector(bands, takesFactors);
        Set<Integer> chosen = new LinkedHashSet<>();
        for (String pattern : patterns) {
            if (!pattern.isBlank()) {
                chosen.addAll(selector.select(pattern.strip()));
            }
        }
        List<Integer> rest = selector.resultsBesides(chosen);
        String reason = ", as part of an earlier result";
        if (chosen.isEmpty()) {
            chosen.addAll(selector.defaults());
            rest = selector.all().stream().filter(i -> !chosen.contains(i)).toList();
            reason = "";
        }
        if (chosen.isEmpty()) {
            throw new InputException((selector.holdsResult()
                            ? "The source is a result of SNAP-NMF and holds no backscatter. Give the stack that it was"
                                    + " made from, or choose"
                            : "No band looks like backscatter or another image. Choose")
                    + " bands with `sourceBandNames`. The bands are: " + names(bands, selector.all()) + ".");
        }
        List<String> notices = new ArrayList<>();
        if (!rest.isEmpty()) {
            notices.add("Left out by default: " + names(bands, rest) + reason + ". `sourceBandNames` chooses bands.");
        }
        return joined(bands, Passes.declaredIn(bands).group(bands, List.copyOf(chosen)), notices);
    }

    /** The choice of {@code [pass][frame]}, with a notice if any pass has several frames. */
    static BandChoice joined(List<BandInfo> bands, List<List<Integer>> passes, List<String> notices) {
        List<String> all = new ArrayList<>(notices);
        List<List<Integer>> mosaics =
                passes.stream().filter(pass -> pass.size() > 1).toList();
        if (!mosaics.isEmpty()) {
            all.add("Joined the frames of each pass into one date: "
                    + mosaics.stream().mapToInt(List::size).sum() + " bands give " + mosaics.size()
                    + ", starting with " + names(bands, mosaics.get(0))
                    + ". The first frame gives the name, and the values where frames overlap.");
        }
        return new BandChoice(new FirstFrames(passes), all);
    }

    static String names(List<BandInfo> bands, List<Integer> indices) {
        return Wording.list(indices.stream().map(i -> bands.get(i).name()).toList());
    }
}
