package org.snapnmf.mois.internal.despeckle;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.snapnmf.method.internal.Fact;
import org.snapnmf.method.internal.ModelJson;
import org.snapnmf.mois.internal.despeckle.filter.GroupModel;
import org.snapnmf.mois.internal.despeckle.filter.TileFilter;
import org.snapnmf.mois.internal.despeckle.fit.GroupFit;
import org.snapnmf.mois.internal.despeckle.fit.PatchSample;
import org.snapnmf.raster.Raster;
import org.snapnmf.run.InputException;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;
import org.snapnmf.run.internal.Numbers;
import org.snapnmf.stack.Roi;

/**
 * A fitted despeckler. It gives a pixel the same bits in any window, and in any part of the scene that holds the
 * {@link #margin()} around that pixel.
 *
 * @param groups the models of consecutive runs of bands, which are filtered apart
 * @param looksGiven whether the user gave the looks
 */
public record DespeckleModel(List<GroupModel> groups, double strength, boolean keepTargets, boolean looksGiven) {

    public DespeckleModel {
        groups = List.copyOf(groups);
    }

    /** Fits on a spread of patches of a stack of intensities. Of the common settings, only the seed counts. */
    public static DespeckleModel fit(
            Raster intensity, Roi roi, DespeckleSettings settings, Workers workers, Monitor monitor) {
        int bands = intensity.bands().size();
        int count = (bands - 1) / GroupModel.MAX_BANDS + 1;
        List<GroupModel> groups = new ArrayList<>();
        boolean anyData = false;
        for (int g = 0; g < count; g++) {
            Monitor part = monitor.part((double) g / count, (g + 1.0) / count);
            int[] group =
                    IntStream.range(g * bands / count, (g + 1) * bands / count).toArray();
            Optional<Raster> sample = new PatchSample(intensity, group, roi)
                    .draw(settings.common().randomSeed(), workers, part.part(0, 0.5));
            anyData |= sample.isPresent();
            groups.add(sample.map(patches -> GroupFit.of(patches, settings.looks(), part.part(0.5, 1)))
                    .orElseGet(() -> GroupFit.neutral(group.length)));
        }
        if (!anyData) {
            throw new InputException(
                    roi.isWhole()
                            ? "The chosen bands hold no positive intensity. Check `sourceBandNames` and `inputScale`."
                            : "The ROI (`roiMaskName`) holds no pixel with data. Choose another mask, or none.");
        }
        return new DespeckleModel(
                groups,
                settings.strength(),
                settings.keepTargets(),
                settings.looks().isPresent());
    }

    /** Reads what {@link #toJson()} wrote for {@code bands} bands, and refuses damage in the name of the file. */
    public static DespeckleModel fromJson(ModelJson file, JsonElement element, int bands) {
        return ModelFormat.read(file, element, bands);
    }

    /** The model without band names, as an entry of any method's model file. */
    public JsonObject toJson() {
        return ModelFormat.write(this);
    }

    /** The pixels that are read on each side of a window. */
    public int margin() {
        return TileFilter.MARGIN;
    }

    /** The despeckled intensities, computed when they are read. Ask for all bands of a window at once. */
    public Raster apply(Raster intensity) {
        return FilteredRaster.despeckled(this, intensity);
    }

    /**
     * The first principal axes of the despeckled logarithms, in nepers, with NaN where no band has a value. They are
     * {@code count}, or as many as the bands. Several groups give their axes in turn.
     */
    public Raster leadingAxes(Raster intensity, int count) {
        return FilteredRaster.leadingAxes(this, intensity, count);
    }

    /** The equivalent number of looks. */
    public double looks() {
        return median(group -> group.speckle().looks());
    }

    /** What was measured of the speckle. */
    public List<Fact> facts() {
        boolean heavy = groups.stream().anyMatch(group -> group.speckle().heavyTails());
        double floor = median(GroupModel::noiseFloor);
        return List.of(
                new Fact(
                        "Looks",
                        Numbers.significant(looks(), 3),
                        looksGiven ? "given" : heavy ? "measured, with heavy tails" : "measured"),
                new Fact(
                        "Correlation",
                        Numbers.fixed(median(group -> first(group.speckle().correlationX())), 2) + ", "
                                + Numbers.fixed(
                                        median(group -> first(group.speckle().correlationY())), 2),
                        "of the speckle in neighbouring columns, rows"),
                new Fact(
                        "Noise floor",
                        floor > 0 ? decibels(floor) : "none",
                        floor > 0 ? "dark areas are noisier" : "dark areas are no noisier"),
                new Fact(
                        "Targets",
                        keepTargets ? "kept" : "removed",
                        "from "
                                + decibels(median(group ->
                                        median(Arrays.stream(group.speckle().targetRatios()))))
                                + " above the estimate"),
                new Fact("Strength", Numbers.significant(strength, 2), ""));
    }

    private double median(ToDoubleFunction<GroupModel> figure) {
        return median(groups.stream().mapToDouble(figure));
    }

    private static double median(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return sorted[sorted.length / 2];
    }

    private static double first(double[] correlation) {
        return correlation.length == 0 ? 0 : correlation[0];
    }

    private static String decibels(double ratio) {
        return Numbers.fixed(10 * Math.log10(ratio), 1) + " dB";
    }
}
