package org.snapnmf.geo.internal.pixel;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.snapnmf.method.internal.CommonSettings;
import org.snapnmf.mois.internal.despeckle.DespeckleModel;
import org.snapnmf.mois.internal.despeckle.DespeckleSettings;
import org.snapnmf.raster.Raster;
import org.snapnmf.raster.Window;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;
import org.snapnmf.stack.InputScale;
import org.snapnmf.stack.Roi;

/**
 * What is measured of a pixel: the leading axes of its despeckled radar bands, and then its other bands as they are.
 *
 * @param despeckler empty without radar bands
 * @param radarAxes the number of inputs that come from it
 */
public record PixelInputs(List<BandRange> bands, Optional<DespeckleModel> despeckler, int radarAxes) {

    /** Each axis costs time, and the later ones hold little but speckle. Many classes get one for every two. */
    private static final int LEAST_RADAR_AXES = 4;

    /** Reads windows of one scene into {@code out[input][pixel]}, with NaN where an input is missing. Thread-safe. */
    @FunctionalInterface
    public interface Reader {
        void read(Window window, float[][] out);
    }

    /** Fits the despeckler, if there are radar bands with data. */
    static PixelInputs fit(
            Raster scene, List<BandRange> bands, int classes, Roi roi, long seed, Workers workers, Monitor monitor) {
        if (!needsDespeckler(bands)) {
            return new PixelInputs(bands, Optional.empty(), 0);
        }
        CommonSettings common =
                new CommonSettings(List.of(), InputScale.INTENSITY, seed, Optional.empty(), Optional.empty());
        DespeckleModel despeckler = DespeckleModel.fit(
                new RadarBands(scene, bands), roi, DespeckleSettings.defaults(common), workers, monitor);
        int axes = Math.min(PixelFeatures.MAX_AXES, Math.max(LEAST_RADAR_AXES, classes / 2));
        return new PixelInputs(bands, Optional.of(despeckler), Math.min(axes, radarBands(bands)));
    }

    public static boolean needsDespeckler(List<BandRange> bands) {
        return bands.stream().anyMatch(band -> band.isRadar() && band.high() > 0);
    }

    public static int radarBands(List<BandRange> bands) {
        return (int) bands.stream().filter(BandRange::isRadar).count();
    }

    public int count() {
        return radarAxes() + bands.size() - radarBands(bands);
    }

    /** The pixels that are read on each side of a window. */
    int margin() {
        return despeckler.map(DespeckleModel::margin).orElse(0);
    }

    Reader on(Raster scene) {
        Optional<Raster> radar = despeckler.map(model -> model.leadingAxes(new RadarBands(scene, bands), radarAxes()));
        int[] axes = IntStream.range(0, radarAxes()).toArray();
        int[] plain = IntStream.range(0, bands.size())
                .filter(b -> !bands.get(b).isRadar())
                .toArray();
        return (window, out) -> {
            radar.ifPresent(raster -> raster.read(window, axes, Arrays.copyOf(out, axes.length)));
            if (plain.length > 0) {
                scene.read(window, plain, Arrays.copyOfRange(out, axes.length, out.length));
            }
        };
    }
}
