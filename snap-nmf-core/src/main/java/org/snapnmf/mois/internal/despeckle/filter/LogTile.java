package org.snapnmf.mois.internal.despeckle.filter;

import java.util.Arrays;
import org.snapnmf.method.internal.Tile;
import org.snapnmf.raster.Raster;
import org.snapnmf.raster.Window;

/** The logarithms of a tile and its margin, which is mirrored at the scene's border. */
final class LogTile {

    /** Bounds a value over its band's level, so that no later step leaves the range of floats. */
    private static final float RANGE = 1e15f;

    final int margin;
    final int height;

    /** {@code [band]}; 0 where the mask is 0. */
    final Plane[] logs;

    /** {@code [band]}; 1 where a value has a logarithm, and 0 where it is missing, zero or below the noise floor. */
    final Plane[] masks;

    private final Workspace space;
    private final Tile tile;
    private final float[][] values;

    LogTile(Raster source, int[] bands, Window core, int margin, GroupModel model, Workspace space) {
        this.space = space;
        this.margin = margin;
        tile = Tile.around(core, source, margin);
        height = core.height() + 2 * margin;
        space.reset(core.width() + 2 * margin);
        values = space.input(bands.length, tile.outer().size());
        source.read(tile.outer(), bands, values);
        int[] columns = mirrored(
                core.x() - margin, space.math.n, source.width(), tile.outer().x());
        int[] rows = mirrored(
                core.y() - margin, height, source.height(), tile.outer().y());
        logs = new Plane[bands.length];
        masks = new Plane[bands.length];
        for (int band = 0; band < bands.length; band++) {
            logs[band] = space.plane(0, height);
            masks[band] = new Plane(0, height);
            for (int y = 0; y < height; y++) {
                gather(logs[band].rows[y], values[band], rows[y] * tile.outer().width(), columns);
                masks[band].rows[y] = takeLog(logs[band].rows[y], model, band);
            }
        }
    }

    /** For {@code count} places from {@code first} on, the place in the scene less {@code origin}. */
    private static int[] mirrored(int first, int count, int length, int origin) {
        int period = Math.max(1, 2 * length - 2);
        int[] places = new int[count];
        for (int i = 0; i < count; i++) {
            int place = Math.floorMod(first + i, period);
            places[i] = (place < length ? place : period - place) - origin;
        }
        return places;
    }

    private void gather(float[] row, float[] band, int start, int[] columns) {
        int from = tile.outer().x() - tile.core().x() + margin;
        int to = from + tile.outer().width();
        System.arraycopy(band, start, row, from, to - from);
        for (int x = 0; x < from; x++) {
            row[x] = band[start + columns[x]];
        }
        for (int x = to; x < columns.length; x++) {
            row[x] = band[start + columns[x]];
        }
    }

    /** Works in place, and returns the row of the mask. */
    private float[] takeLog(float[] row, GroupModel model, int band) {
        float floor = (float) model.noiseFloor();
        float scale = (float) (1 / model.levels()[band]);
        float[] mask = space.ones;
        int n = space.math.n;
        for (int x = 0; x < n; x++) {
            float ratio = (row[x] + floor) * scale;
            if (!(ratio > 1 / RANGE && ratio < RANGE) || row[x] == 0) {
                if (mask == space.ones) {
                    mask = space.row();
                    Arrays.fill(mask, 1);
                }
                mask[x] = 0;
                ratio = 1;
            }
            row[x] = ratio;
        }
        space.math.log(row, (float) (1 / model.spreads()[band]), space.scratch[0]);
        return mask;
    }

    boolean isComplete(int band, int y) {
        return masks[band].rows[y] == space.ones;
    }

    /** How many bands have a value at each pixel. */
    Plane counts() {
        Plane counts = space.plane(0, height);
        for (int y = 0; y < height; y++) {
            int complete = 0;
            for (int band = 0; band < masks.length; band++) {
                complete += isComplete(band, y) ? 1 : 0;
            }
            Arrays.fill(counts.rows[y], complete);
            for (int band = 0; band < masks.length; band++) {
                if (!isComplete(band, y)) {
                    space.math.mix(counts.rows[y], 1, counts.rows[y], 1, masks[band].rows[y]);
                }
            }
        }
        return counts;
    }

    /** Copies a row of the core, as it was read, to the start of {@code out}. Rows count from the margin's top. */
    void copyIntensities(int band, int y, float[] out) {
        Window core = tile.core();
        Window outer = tile.outer();
        int start = (core.y() + y - margin - outer.y()) * outer.width() + core.x() - outer.x();
        System.arraycopy(values[band], start, out, 0, core.width());
    }
}
