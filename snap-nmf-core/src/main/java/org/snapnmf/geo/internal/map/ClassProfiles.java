package org.snapnmf.geo.internal.map;

import java.util.List;
import java.util.OptionalDouble;
import org.snapnmf.geo.internal.patch.PatchGrid;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.raster.Raster;

/**
 * What a user needs to name the classes: their mean values and their areas.
 *
 * @param bands with the unit of the means: dB for radar, where it is that of the mean intensity
 * @param means {@code [class][band]}; NaN where a class has no value
 * @param pixels by class
 * @param pixelSquareMetres at the centre of the scene; empty without a geocoding
 * @param estimated whether the pixels were counted on a spread of blocks, and not on the whole scene
 */
public record ClassProfiles(
        List<BandInfo> bands,
        List<List<Double>> means,
        List<Long> pixels,
        OptionalDouble pixelSquareMetres,
        boolean estimated) {

    public static final String DECIBELS = "dB";

    public ClassProfiles {
        bands = List.copyOf(bands);
        means = means.stream().map(List::copyOf).toList();
        pixels = List.copyOf(pixels);
    }

    /** The area of a pixel at the centre of a scene. */
    public static OptionalDouble pixelSquareMetres(Raster scene) {
        return new PatchGrid(scene.width(), scene.height(), 1, 1)
                .patchMetres(scene).stream().map(side -> side * side).findAny();
    }

    public OptionalDouble squareKilometres(int index) {
        return pixelSquareMetres.stream()
                .map(area -> area * pixels.get(index) / 1e6)
                .findAny();
    }
}
