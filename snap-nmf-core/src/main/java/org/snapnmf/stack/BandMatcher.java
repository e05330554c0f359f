package org.snapnmf.stack;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.run.InputException;
import org.snapnmf.run.Wording;

/** Finds a saved model's bands in a raster by name and date, and by position only where there are no names. */
final class BandMatcher {

    /** From the strictest likeness to the loosest. */
    private static final List<UnaryOperator<String>> KEYS = List.of(
            name -> name,
            name -> BandName.parse(name).image(),
            name -> BandName.parse(name).acquisition());

    private BandMatcher() {}

    /**
     * Matches each of the model's bands.
     *
     * @param allowed the bands that may be matched by their exact name
     * @param usual those of them that may also be matched by likeness or by position
     */
    static BandChoice match(List<BandInfo> bands, List<Integer> allowed, List<Integer> usual, List<String> wanted) {
        Integer[] found = new Integer[wanted.size()];
        for (int level = 0; level < KEYS.size(); level++) {
            fill(found, wanted, bands, level == 0 ? allowed : usual, KEYS.get(level));
        }
        List<String> missing = new ArrayList<>();
        for (int m = 0; m < found.length; m++) {
            if (found[m] == null) {
                missing.add(wanted.get(m));
            }
        }
        if (missing.isEmpty()) {
            List<Integer> rest = new ArrayList<>(usual);
            rest.removeAll(List.of(found));
            return new BandChoice(
                    List.of(found),
                    rest.isEmpty()
                            ? List.of()
                            : List.of("Left out, since the model does not know them: " + BandChoice.names(bands, rest)
                                    + "."));
        }
        boolean nameless = arePlaceholders(wanted)
                || arePlaceholders(usual.stream().map(i -> bands.get(i).name()).toList());
        if (nameless && usual.size() == wanted.size()) {
            return new BandChoice(
                    usual,
                    List.of("The bands of the source or of the model have no names, so they are matched by position."));
        }
        throw new InputException("The source lacks " + missing.size() + " of the model's " + wanted.size() + " bands: "
                + Wording.list(missing) + ". It has: " + BandChoice.names(bands, allowed) + ". "
                + (nameless ? "Bands without names go by position, so their number must be the model's. " : "")
                + "Give the stack that `modelFile` was fitted on, or fit a new model.");
    }

    private static boolean arePlaceholders(List<String> names) {
        return names.stream().allMatch(name -> BandName.parse(name).isPlaceholder());
    }

    /** Fills the gaps for which exactly one open band on either side has the same key. */
    private static void fill(
            Integer[] found,
            List<String> wanted,
            List<BandInfo> bands,
            List<Integer> among,
            UnaryOperator<String> key) {
        List<Integer> open = new ArrayList<>(among);
        open.removeAll(Arrays.asList(found));
        Map<String, List<Integer>> offered = new HashMap<>();
        for (int i : open) {
            offered.computeIfAbsent(key.apply(bands.get(i).name()), k -> new ArrayList<>())
                    .add(i);
        }
        Map<String, List<Integer>> gaps = new HashMap<>();
        for (int m = 0; m < found.length; m++) {
            if (found[m] == null) {
                gaps.computeIfAbsent(key.apply(wanted.get(m)), k -> new ArrayList<>())
                        .add(m);
            }
        }
        gaps.forEach((name, places) -> {
            List<Integer> candidates = offered.getOrDefault(name, List.of());
            if (places.size() == 1 && candidates.size() == 1) {
                found[places.get(0)] = candidates.get(0);
            }
        });
    }
}
