package org.snapnmf.geo.internal.map;

import java.util.Arrays;
import org.snapnmf.method.internal.Tally;
import org.snapnmf.raster.Raster;
import org.snapnmf.raster.Window;
import org.snapnmf.raster.internal.DerivedRaster;

/** Counts the pixels of each class as a map is read. The last sum is that of the pixels without data. */
final class ClassTally extends DerivedRaster implements Tally {

    private final double[] counts;

    ClassTally(Raster map, int classes) {
        super(map);
        counts = new double[classes + 1];
    }

    @Override
    public void read(Window window, int[] wanted, float[][] out) {
        source.read(window, wanted, out);
        for (int b = 0; b < wanted.length; b++) {
            if (wanted[b] == 0) {
                double[] found = new double[counts.length];
                for (int i = 0; i < window.size(); i++) {
                    found[Float.isNaN(out[b][i]) ? counts.length - 1 : (int) out[b][i]]++;
                }
                add(found);
            }
        }
    }

    @Override
    public synchronized double[] sums() {
        return counts.clone();
    }

    @Override
    public synchronized void add(double[] sums) {
        Arrays.setAll(counts, c -> counts[c] + sums[c]);
    }

    @Override
    public synchronized void skip(Window window) {
        counts[counts.length - 1] += (double) window.width() * window.height();
    }

    /** Whether as many pixels were read as the map has. */
    boolean isComplete() {
        return Arrays.stream(sums()).sum() == (double) width() * height();
    }

    /** By class, for a scene of which the map is this share. */
    long[] pixels(double share) {
        return Arrays.stream(sums(), 0, counts.length - 1)
                .mapToLong(count -> Math.round(count / share))
                .toArray();
    }
}
