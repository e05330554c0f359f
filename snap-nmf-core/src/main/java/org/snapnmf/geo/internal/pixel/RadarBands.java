package org.snapnmf.geo.internal.pixel;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.snapnmf.geo.internal.patch.BandRule;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.raster.Raster;
import org.snapnmf.raster.Window;
import org.snapnmf.raster.internal.DerivedRaster;

/** The radar and factor bands of a scene as the despeckler wants them: above zero wherever they have data. */
final class RadarBands extends DerivedRaster {

    private final int[] indices;
    private final List<BandRange> ranges;
    private final List<BandRule> rules;

    RadarBands(Raster scene, List<BandRange> all) {
        super(scene);
        indices =
                IntStream.range(0, all.size()).filter(b -> all.get(b).isRadar()).toArray();
        ranges = Arrays.stream(indices).mapToObj(all::get).toList();
        rules = ranges.stream().map(BandRange::rule).toList();
    }

    @Override
    public List<BandInfo> bands() {
        return Arrays.stream(indices).mapToObj(source.bands()::get).toList();
    }

    @Override
    public void read(Window window, int[] wanted, float[][] out) {
        int size = window.size();
        if (rules.contains(BandRule.FACTOR)) {
            // Each factor's floor depends on all the others.
            float[][] all = new float[indices.length][size];
            readClean(window, IntStream.range(0, all.length).toArray(), all);
            BandRule.raiseFactors(rules, all, size);
            for (int i = 0; i < wanted.length; i++) {
                System.arraycopy(all[wanted[i]], 0, out[i], 0, size);
            }
        } else {
            readClean(window, wanted, out);
        }
        for (int i = 0; i < wanted.length; i++) {
            raise(out[i], ranges.get(wanted[i]).floor(), size);
        }
    }

    private void readClean(Window window, int[] wanted, float[][] out) {
        source.read(window, Arrays.stream(wanted).map(b -> indices[b]).toArray(), out);
        for (int i = 0; i < wanted.length; i++) {
            rules.get(wanted[i]).clean(out[i], window.size());
        }
    }

    private static void raise(float[] values, float floor, int size) {
        for (int i = 0; i < size; i++) {
            values[i] = Math.max(values[i], floor);
        }
    }
}
