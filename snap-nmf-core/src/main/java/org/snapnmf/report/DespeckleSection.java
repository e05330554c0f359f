package org.snapnmf.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.snapnmf.mois.internal.despeckle.DespeckleResult;
import org.snapnmf.raster.Raster;
import org.snapnmf.raster.Window;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.internal.Numbers;
import org.snapnmf.stack.BlockSpread;

/** The part of the page about MoIS-Despeckle: one window before and after, pixel for pixel, and what was removed. */
final class DespeckleSection {

    /** Two such pictures fit side by side without being shrunk. */
    private static final int SIDE = 480;

    private static final int CANDIDATES = 16;
    private static final int MAX_BANDS = 48;
    private static final int MAX_UNFOLDED_BANDS = 24;

    private final DespeckleResult result;
    private final Window window;

    /** {@code [band][pixel]} in the window, as intensity. */
    private final float[][] before;

    private final float[][] after;

    private DespeckleSection(DespeckleResult result, Monitor monitor) {
        this.result = result;
        int[] bands =
                IntStream.range(0, Math.min(MAX_BANDS, result.bands().size())).toArray();
        window = chooseWindow(result.input(), bands, monitor);
        before = new float[bands.length][window.size()];
        after = new float[bands.length][window.size()];
        result.input().read(window, bands, before);
        result.intensity().read(window, bands, after);
    }

    static Section of(DespeckleResult result, Monitor monitor) {
        Section section = new Section(
                "MoIS-Despeckle",
                "Each intensity x is taken as a clean value q times speckle. The filter estimates q from the pixel's"
                        + " neighbours and its other dates.");
        section.facts(result.facts());
        section.notices(result.notices());
        DespeckleSection content = new DespeckleSection(result, monitor);
        content.addPictures(section);
        section.foldable("Bands, in this window", content.before.length <= MAX_UNFOLDED_BANDS, content.table());
        return section;
    }

    /** The window around the block that has the most data and contrast, among the first that have any. */
    private static Window chooseWindow(Raster input, int[] bands, Monitor monitor) {
        int width = Math.min(SIDE, input.width());
        int height = Math.min(SIDE, input.height());
        BlockSpread spread = new BlockSpread(input.bounds(), 0);
        int[] probed = {bands[0], bands[bands.length / 2], bands[bands.length - 1]};
        Window best = input.bounds();
        double highest = 0;
        for (int seen = 0; spread.done() < 1 && seen < (highest > 0 ? 1 : 16) * CANDIDATES; seen++) {
            monitor.step("Writing the report", Math.min(0.5, 0.5 * seen / CANDIDATES));
            Window block = spread.next(1).get(0);
            float[][] values = new float[probed.length][block.size()];
            input.read(block, probed, values);
            double score = Arrays.stream(values)
                    .mapToDouble(DespeckleSection::contrast)
                    .sum();
            if (score > highest) {
                highest = score;
                best = block;
            }
        }
        return new Window(
                Math.max(0, Math.min(input.width() - width, best.x() + (best.width() - width) / 2)),
                Math.max(0, Math.min(input.height() - height, best.y() + (best.height() - height) / 2)),
                width,
                height);
    }

    /** The standard deviation of the logarithms, times their number. */
    private static double contrast(float[] values) {
        double[] logs = IntStream.range(0, values.length)
                .filter(i -> values[i] > 0)
                .mapToDouble(i -> Math.log(values[i]))
                .toArray();
        return logs.length == 0 ? 0 : logs.length * Math.sqrt(variance(logs));
    }

    private void addPictures(Section section) {
        int band = IntStream.range(0, before.length)
                .boxed()
                .max(Comparator.comparingInt(b -> ratios(b).length))
                .orElseThrow();
        section.heading(
                "Before and after",
                "The pictures show every pixel of " + window.width() + " × " + window.height() + ", from column "
                        + window.x() + " and row " + window.y() + ". No-data is chequered.");
        Layer input = layer(before[band]).decibels();
        Layer.Stretch stretch = input.stretch();
        float[] ratio = new float[window.size()];
        for (int i = 0; i < ratio.length; i++) {
            ratio[i] = before[band][i] / after[band][i];
        }
        Layer removed = layer(ratio).decibels();
        List<Element> figures = new ArrayList<>(List.of(
                Section.picture(
                        Quicklook.grey(input, stretch), "Input:", name(band) + ", " + stretch.describe() + " dB."),
                Section.picture(
                        Quicklook.grey(layer(after[band]).decibels(), stretch),
                        "Despeckled:",
                        "the same band on the same scale."),
                Section.picture(
                        Quicklook.grey(removed, removed.stretch()),
                        "Ratio x/q:",
                        "what was removed, " + removed.stretch().describe() + " dB. It should be even noise. An edge"
                                + " or a line that shows here is lost structure, which a lower strength keeps.")));
        if (after.length >= Quicklook.CHANNELS.size()) {
            List<Integer> shown = List.of(0, after.length / 2, after.length - 1);
            figures.add(Section.picture(
                    Quicklook.composite(
                            shown.stream().map(b -> layer(after[b]).decibels()).toList()),
                    "Three despeckled bands:",
                    Quicklook.compositeKey(shown.stream().map(this::name).toList()) + "."));
        }
        section.wide(figures);
    }

    private Element table() {
        List<Element> rows = new ArrayList<>();
        for (int band = 0; band < before.length; band++) {
            double[] ratios = ratios(band);
            double mean = Arrays.stream(ratios).average().orElse(0);
            double looks = mean * mean / variance(ratios);
            rows.add(Section.row(List.of(
                    name(band),
                    mean > 0 ? Numbers.fixed(mean, 3) : "n/a",
                    Double.isFinite(looks) ? Numbers.significant(looks, 3) : "n/a")));
        }
        return Section.table(List.of("Band", "Mean of x/q (1 if the level is kept)", "Looks of x/q"), rows);
    }

    /** x / q, wherever q is positive. */
    private double[] ratios(int band) {
        return IntStream.range(0, window.size())
                .filter(i -> after[band][i] > 0)
                .mapToDouble(i -> before[band][i] / after[band][i])
                .toArray();
    }

    private static double variance(double[] values) {
        double mean = Arrays.stream(values).average().orElse(0);
        return Arrays.stream(values).map(v -> (v - mean) * (v - mean)).average().orElse(0);
    }

    private Layer layer(float[] values) {
        return new Layer(window.width(), window.height(), values);
    }

    private String name(int band) {
        return result.bands().get(band).name();
    }
}
