package org.snapnmf.mois.internal.despeckle.filter;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.snapnmf.raster.Raster;

/**
 * A small raster as the filter's first step sees it, for fitting a model. All arrays are {@code [band][y][x]}.
 *
 * @param logs with their gaps filled
 * @param masks 1 where a value was measured, else 0
 * @param backgrounds the local medians of the logarithms
 * @param screened the logarithms without their outliers
 */
public record ScreenedSample(float[][][] logs, float[][][] masks, float[][][] backgrounds, float[][][] screened) {

    public static ScreenedSample of(Raster sample, GroupModel model, Workspace space) {
        int[] bands = IntStream.range(0, model.bands()).toArray();
        LogTile tile = new LogTile(sample, bands, sample.bounds(), OutlierScreen.REACH, model, space);
        OutlierScreen screen = new OutlierScreen(model);
        screen.fill(tile, tile.counts(), space);
        Plane[] planes = screen.backgrounds(tile.logs, space);
        float[][][] backgrounds = crop(planes, sample);
        screen.screen(tile, planes, space);
        return new ScreenedSample(crop(tile.logs, sample), crop(tile.masks, sample), backgrounds, crop(planes, sample));
    }

    private static float[][][] crop(Plane[] planes, Raster sample) {
        int margin = OutlierScreen.REACH;
        float[][][] images = new float[planes.length][sample.height()][];
        for (int band = 0; band < planes.length; band++) {
            for (int y = 0; y < sample.height(); y++) {
                images[band][y] = Arrays.copyOfRange(planes[band].rows[y + margin], margin, margin + sample.width());
            }
        }
        return images;
    }
}
