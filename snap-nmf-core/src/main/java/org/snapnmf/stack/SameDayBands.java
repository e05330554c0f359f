package org.snapnmf.stack;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.raster.Raster;
import org.snapnmf.raster.Window;

/**
 * Tells frames from passes by their values, where two bands have the same date and nothing gives their times or
 * extents, as in a SNAP stack. Frames leave each other's area empty, or agree where they overlap.
 *
 * <p>The bands of a result are fixed before a pixel is read. So the first band takes the frames, and the later ones
 * stay in the stack without any.
 */
final class SameDayBands {

    private static final int STRIDE = 13;

    private final Raster source;
    private final List<Window> blocks;
    private final List<BandInfo> bands;
    private final List<List<Integer>> frames;
    private final Map<Integer, float[]> samples = new HashMap<>();
    private final List<List<Integer>> joined;
    private final List<String> notices = new ArrayList<>();

    /** Takes indices of source bands as {@code [band][frame]}, and the blocks to compare them in. */
    SameDayBands(Raster source, List<List<Integer>> frames, List<Window> blocks) {
        this.source = source;
        this.frames = frames;
        this.blocks = blocks;
        bands = frames.stream().map(pass -> source.bands().get(pass.get(0))).toList();
        joined = new ArrayList<>(frames);
        List<Integer> emptied = new ArrayList<>();
        List<Integer> all = IntStream.range(0, bands.size()).boxed().toList();
        Set<Integer> twins = new TreeSet<>();
        BiPredicate<Integer, Integer> test = (a, b) -> {
            boolean sideBySide = areSideBySide(a, b);
            if (!sideBySide && isPolarised(a)) {
                twins.addAll(List.of(a, b));
            }
            return sideBySide;
        };
        for (List<Integer> pass : Passes.onlyBy(test).group(bands, all)) {
            joined.set(
                    pass.get(0),
                    pass.stream().flatMap(m -> frames.get(m).stream()).toList());
            for (int later : pass.subList(1, pass.size())) {
                joined.set(later, List.of());
                emptied.add(later);
            }
        }
        if (!emptied.isEmpty()) {
            notices.add(
                    "Joined the frames of each pass into the first band of its date, since they lie side by side or agree."
                            + " That leaves empty: " + BandChoice.names(bands, emptied) + ".");
        }
        if (!twins.isEmpty()) {
            notices.add("Kept as separate dates, although they share their day, polarisation and area: "
                    + BandChoice.names(bands, List.copyOf(twins))
                    + ". If they are two versions of one image, choose one with `sourceBandNames`.");
        }
    }

    /** Indices of source bands, as {@code [band][frame]}. */
    List<List<Integer>> frames() {
        return joined;
    }

    List<String> notices() {
        return notices;
    }

    private boolean isPolarised(int band) {
        return BandName.of(bands.get(band)).polarisation().isPresent();
    }

    /** Only a polarisation shows that an empty band, or an equal one, is the same quantity as the other. */
    private boolean areSideBySide(int a, int b) {
        float[] first = samples.computeIfAbsent(a, this::sample);
        float[] second = samples.computeIfAbsent(b, this::sample);
        boolean polarised = isPolarised(a);
        int inFirst = 0;
        int inSecond = 0;
        int clashes = 0;
        for (int i = 0; i < first.length; i++) {
            inFirst += first[i] != 0 ? 1 : 0;
            inSecond += second[i] != 0 ? 1 : 0;
            clashes += first[i] != 0 && second[i] != 0 && !(polarised && first[i] == second[i]) ? 1 : 0;
        }
        return 2 * clashes < Math.min(inFirst, inSecond) || polarised && clashes == 0;
    }

    /** Some values of the blocks, with 0 for no-data. */
    private float[] sample(int band) {
        float[] sample = new float[blocks.size() * (BlockSpread.SIDE * BlockSpread.SIDE / STRIDE + 1)];
        for (int frame : frames.get(band)) {
            int at = 0;
            for (Window block : blocks) {
                float[] values = source.read(block, frame);
                for (int i = 0; i < values.length; i += STRIDE, at++) {
                    sample[at] = sample[at] == 0 && ValueSurvey.isData(values[i]) ? values[i] : sample[at];
                }
            }
        }
        return sample;
    }
}
