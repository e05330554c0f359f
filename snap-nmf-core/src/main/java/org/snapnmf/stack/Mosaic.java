package org.snapnmf.stack;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.snapnmf.raster.Raster;
import org.snapnmf.raster.Window;
import org.snapnmf.stack.internal.Footprints;

/** Reads the bands of a stack from their frames as linear values. Each pixel comes from the first frame that has it. */
final class Mosaic {

    private final Raster source;
    private final Footprints footprints;
    private final List<List<Integer>> frames;
    private final Map<Integer, InputScale> scales;

    /**
     * @param frames indices of source bands, as {@code [band][frame]}; a band may have none
     * @param scales by the index of a source band
     */
    Mosaic(Raster source, Footprints footprints, List<List<Integer>> frames, Map<Integer, InputScale> scales) {
        this.source = source;
        this.footprints = footprints;
        this.frames = frames;
        this.scales = scales;
    }

    /** Reads all bands' first frames together, then all second ones, since one file may hold several bands. */
    void read(Window window, int[] wanted, float[][] out) {
        int[] next = new int[wanted.length];
        float[][] spare = new float[wanted.length][];
        for (boolean first = true; ; first = false) {
            int[] places = new int[wanted.length];
            int[] bands = new int[wanted.length];
            float[][] arrays = new float[wanted.length][];
            int count = 0;
            for (int i = 0; i < wanted.length; i++) {
                List<Integer> own = frames.get(wanted[i]);
                while (next[i] < own.size() && !footprints.reaches(own.get(next[i]), window)) {
                    next[i]++;
                }
                if (next[i] < own.size() && (first || hasGap(out[i], window.size()))) {
                    spare[i] = first || spare[i] != null ? spare[i] : new float[window.size()];
                    places[count] = i;
                    bands[count] = own.get(next[i]++);
                    arrays[count++] = first ? out[i] : spare[i];
                } else if (first) {
                    Arrays.fill(out[i], 0, window.size(), Float.NaN);
                }
            }
            if (count == 0) {
                return;
            }
            source.read(window, Arrays.copyOf(bands, count), Arrays.copyOf(arrays, count));
            for (int j = 0; j < count; j++) {
                scales.get(bands[j]).toLinear(arrays[j], window.size());
                if (!first) {
                    fillGaps(out[places[j]], arrays[j], window.size());
                }
            }
        }
    }

    /** Outside its swath a frame is no-data, or zero or a low number that it does not declare. */
    private static boolean isGap(float value) {
        return !ValueSurvey.isData(value);
    }

    private static boolean hasGap(float[] values, int size) {
        for (int i = 0; i < size; i++) {
            if (isGap(values[i])) {
                return true;
            }
        }
        return false;
    }

    private static void fillGaps(float[] values, float[] frame, int size) {
        for (int i = 0; i < size; i++) {
            if (isGap(values[i]) && !Float.isNaN(frame[i])) {
                values[i] = frame[i];
            }
        }
    }
}
