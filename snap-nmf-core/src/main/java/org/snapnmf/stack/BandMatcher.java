package org.snapnmf.stack;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.run.InputException;
import org.snapnmf.run.Wording;

/** Finds a saved model's bands in a raster by name and date, and by position only where there are no names. */
final class BandMatcher {

    private BandMatcher() {}

    /**
     * Matches each of the model's bands.
     *
     * @param allowed the bands that may be matched by their exact name
     * @param usual those of them that may also be matched by likeness or by position
     */
    static BandChoice match(List<BandInfo> bands, List<Integer> allowed, List<Integer> usual, List<String> wanted) {
        Integer[] found = new Integer[wanted.size()];
        fill(found, wanted, bands, allowed, name -> name);
        List<List<Integer>> passes = Passes.declaredIn(bands).group(bands, usual);
        Set<Integer> named = new HashSet<>(Arrays.asList(found));
        List<Integer> open = passes.stream()
                .filter(pass -> pass.stream().noneMatch(named::contains))
                .map(pass -> pass.get(0))
                .toList();
        fill(found, wanted, bands, open, name -> BandName.parse(name).image());
        fill(found, wanted, bands, open, name -> BandName.parse(name).acquisition());
        List<String> notices = new ArrayList<>();
        if (fill(found, wanted, bands, open, BandMatcher::dateAndQuantity)) {
            notices.add("The bands have other names than the model's, and are matched by date and polarisation.");
        }
        List<String> missing = new ArrayList<>();
        for (int m = 0; m < found.length; m++) {
            if (found[m] == null) {
                missing.add(wanted.get(m));
            }
        }
        if (missing.isEmpty()) {
            List<List<Integer>> frames = withOtherFrames(List.of(found), passes);
            Set<Integer> rest = new LinkedHashSet<>(usual);
            frames.forEach(pass -> pass.forEach(rest::remove));
            if (!rest.isEmpty()) {
                notices.add("Left out, since the model does not know them: "
                        + BandChoice.names(bands, List.copyOf(rest)) + ".");
            }
            return BandChoice.joined(bands, frames, notices);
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

    /** What stays of a name in another frame of the same pass. */
    private static String dateAndQuantity(String text) {
        BandName name = BandName.parse(text);
        return name.date().isEmpty()
                ? text
                : name.date().get() + " " + name.pass() + Passes.quantity(BandInfo.of(text), name);
    }

    /** Frames stay apart where the model has a band for each. */
    private static List<List<Integer>> withOtherFrames(List<Integer> matched, List<List<Integer>> passes) {
        Map<Integer, List<Integer>> frames = new LinkedHashMap<>();
        matched.forEach(band -> frames.put(band, new ArrayList<>(List.of(band))));
        for (List<Integer> pass : passes) {
            List<Integer> known = pass.stream().filter(frames::containsKey).toList();
            if (known.size() == 1) {
                pass.stream().filter(band -> !known.contains(band)).forEach(frames.get(known.get(0))::add);
            }
        }
        return List.copyOf(frames.values());
    }

    private static boolean arePlaceholders(List<String> names) {
        return names.stream().allMatch(name -> BandName.parse(name).isPlaceholder());
    }

    /** Fills the gaps for which exactly one open band on either side has the same key. True if there was one. */
    private static boolean fill(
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
        boolean filled = false;
        for (Map.Entry<String, List<Integer>> gap : gaps.entrySet()) {
            List<Integer> candidates = offered.getOrDefault(gap.getKey(), List.of());
            if (gap.getValue().size() == 1 && candidates.size() == 1) {
                found[gap.getValue().get(0)] = candidates.get(0);
                filled = true;
            }
        }
        return filled;
    }
}
