package org.snapnmf.stack;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.run.InputException;
import org.snapnmf.stack.internal.BandFact;

/** Finds the default bands of a raster, and those that a pattern means. All lists hold indices of its bands. */
final class BandSelector {

    private final List<BandInfo> bands;
    private final boolean takesFactors;
    private final List<BandName> names;
    private final List<BandKind> kinds;
    private final List<Integer> all;

    BandSelector(List<BandInfo> bands, boolean takesFactors) {
        this.bands = bands;
        this.takesFactors = takesFactors;
        all = IntStream.range(0, bands.size()).boxed().toList();
        names = bands.stream().map(BandName::of).toList();
        kinds = all.stream().map(i -> BandKind.of(bands.get(i), names.get(i))).toList();
    }

    List<Integer> all() {
        return all;
    }

    /** Whether the raster holds bands that only SNAP-NMF makes. */
    boolean holdsResult() {
        return all.stream().anyMatch(this::isDerived);
    }

    /** May be empty. */
    List<Integer> defaults() {
        List<Integer> usual = usual(all);
        if (!usual.isEmpty() || holdsResult()) {
            return usual;
        }
        // All names look like something else, so they are more likely misread.
        List<Integer> undeclared = filter(all, i -> !BandKind.isDeclaredAuxiliary(bands.get(i)));
        return prefer(prefer(undeclared, i -> !isInResultFile(i)), i -> despiteDoubts(i) != BandKind.AUXILIARY);
    }

    List<Integer> select(String pattern) {
        List<Integer> found = filter(all, i -> bands.get(i).name().equals(pattern));
        if (!found.isEmpty()) {
            return found;
        }
        Glob glob = new Glob(pattern);
        boolean facts = pattern.contains("=");
        Set<Integer> meant = new HashSet<>(filter(
                all,
                i -> glob.matches(bands.get(i).name())
                        || bands.get(i).aliases().stream()
                                .anyMatch(alias -> (facts || !alias.contains("=")) && glob.matches(alias))));
        BandName wanted = BandName.parse(pattern);
        boolean polarisation =
                wanted.polarisation().isPresent() && wanted.words().size() == 1 && !pattern.matches(".*[*?].*");
        if (meant.isEmpty() || polarisation) {
            Predicate<Integer> mentions = polarisation
                    ? i -> names.get(i).polarisation().equals(wanted.polarisation())
                            && (wanted.date().isEmpty() || names.get(i).date().equals(wanted.date()))
                    : mentions(pattern, wanted);
            List<Integer> worded = usual(filter(all, mentions));
            meant.addAll(worded.isEmpty() ? filter(defaults(), mentions) : worded);
        }
        if (meant.isEmpty()) {
            throw new InputException("No band matches \"" + pattern + "\" in `sourceBandNames`. The bands are: "
                    + BandChoice.names(bands, all) + ".");
        }
        return prefer(
                prefer(filter(all, meant::contains), i -> !isInResultFile(i)), i -> takesFactors || !isDerived(i));
    }

    /** The bands of result files, if none of them is chosen. */
    List<Integer> resultsBesides(Set<Integer> chosen) {
        List<Integer> results = filter(all, this::isInResultFile);
        return results.stream().anyMatch(chosen::contains) ? List.of() : results;
    }

    private Predicate<Integer> mentions(String pattern, BandName wanted) {
        if (wanted.date().isPresent() && wanted.words().isEmpty()) {
            return i -> names.get(i).date().equals(wanted.date());
        }
        // A number is a band's place in its file, never a word that happens to be in a name.
        boolean number = pattern.chars().allMatch(Character::isDigit);
        return i -> !number && names.get(i).words().contains(pattern.toLowerCase(Locale.ROOT));
    }

    /** The factors where they are welcome, unless their file only lies among the stack that they came from. */
    private List<Integer> usual(List<Integer> among) {
        List<Integer> images = images(among);
        List<Integer> factors = filter(among, i -> takesFactors && kinds.get(i) == BandKind.FACTOR);
        List<Integer> sources = filter(images, i -> !isInResultFile(i));
        if (!sources.isEmpty()) {
            boolean stack = filter(
                                    sources,
                                    i -> kinds.get(i) == BandKind.BACKSCATTER
                                            || names.get(i).date().isPresent())
                            .size()
                    > 1;
            factors = filter(factors, i -> !isInResultFile(i) || !stack && !isOfGeoNmf(i));
        }
        return factors.isEmpty() ? images : prefer(factors, i -> !isOfGeoNmf(i));
    }

    /** Backscatter where a stack of it is recognised, else whatever is not known to be something else. */
    private List<Integer> images(List<Integer> among) {
        List<Integer> images =
                filter(among, i -> kinds.get(i) == BandKind.BACKSCATTER || kinds.get(i) == BandKind.UNKNOWN);
        List<Integer> doubted = filter(
                among,
                i -> kinds.get(i) == BandKind.AUXILIARY
                        && despiteDoubts(i) == BandKind.BACKSCATTER
                        && names.get(i).date().isPresent());
        boolean doubtsOnly = doubted.size() > 1
                && images.stream().noneMatch(i -> kinds.get(i) == BandKind.BACKSCATTER && !isInResultFile(i));
        images = withoutResultFiles(doubtsOnly ? doubted : images);
        images = prefer(images, i -> !bands.get(i).description().startsWith("Reconstruction"));
        List<Integer> radar = filter(images, i -> kinds.get(i) == BandKind.BACKSCATTER);
        return bestForms(withoutComposites(radar.size() > 1 ? radar : images));
    }

    /** An earlier result gives way to other images, but not to one stray file such as a mask. */
    private List<Integer> withoutResultFiles(List<Integer> images) {
        List<Integer> others = filter(images, i -> !isInResultFile(i));
        boolean stray = others.size() == 1 && kinds.get(others.get(0)) == BandKind.UNKNOWN && images.size() > 2;
        return others.isEmpty() || stray ? images : others;
    }

    /** Beside VV and VH of one date, a band that names only both is a ratio or a colour composite. */
    private List<Integer> withoutComposites(List<Integer> images) {
        Set<Optional<LocalDate>> polarised = new HashSet<>();
        filter(images, i -> names.get(i).polarisation().isPresent())
                .forEach(i -> polarised.add(names.get(i).date()));
        return filter(
                images,
                i -> names.get(i).polarisation().isPresent()
                        || !names.get(i).polarisations().paired()
                        || !polarised.contains(names.get(i).date()));
    }

    /** Of two forms of one image, the scale that is declared first needs the least conversion. */
    private List<Integer> bestForms(List<Integer> images) {
        Map<String, InputScale> best = new HashMap<>();
        for (int i : images) {
            best.merge(names.get(i).image(), names.get(i).scale(), (a, b) -> a.compareTo(b) <= 0 ? a : b);
        }
        return filter(
                images, i -> best.get(names.get(i).image()) == names.get(i).scale());
    }

    private BandKind despiteDoubts(int band) {
        return BandKind.despiteDoubts(bands.get(band), names.get(band));
    }

    private boolean isDerived(int band) {
        return kinds.get(band) == BandKind.FACTOR || kinds.get(band) == BandKind.RESULT;
    }

    private boolean isInResultFile(int band) {
        return BandFact.RESULT.of(bands.get(band)).isPresent();
    }

    private boolean isOfGeoNmf(int band) {
        return bands.get(band).description().startsWith("GeoNMF");
    }

    /** Those that pass the test, or all if none does. */
    private static List<Integer> prefer(List<Integer> among, Predicate<Integer> test) {
        List<Integer> passed = filter(among, test);
        return passed.isEmpty() ? among : passed;
    }

    private static List<Integer> filter(List<Integer> among, Predicate<Integer> test) {
        return among.stream().filter(test).toList();
    }
}
