package org.snapnmf.bench.experiments;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.snapnmf.report.Axis;
import org.snapnmf.report.LineChart;

/** Figure 1 of the MoIS-NMF paper: the distribution of x/q at rank 2. */
final class NoiseHistograms implements Experiment {

    private static final int RANK = 2;
    private static final double BIN_WIDTH = 0.04;
    private static final int BINS = 76;
    private static final double VISIBLE_DENSITY = 0.05;
    private static final String ERROR = "Error on simulated (dB)";

    private static final List<Nmf> PUBLISHED = List.of(Nmf.IS, Nmf.published(1), Nmf.published(2), Nmf.published(4));
    private static final List<Nmf> CORRECTED = List.of(Nmf.IS, Nmf.corrected(1), Nmf.corrected(2), Nmf.corrected(4));

    /** A stack, and its truth or else null. */
    private record Input(Cube stack, Cube truth) {}

    @Override
    public String id() {
        return "noise";
    }

    @Override
    public void run(Study study, Page page) {
        page.heading(3, "MoIS-NMF, Figure 1: the estimated noise");
        page.paragraph("""
                The paper draws the histogram of x/q, each value over its reconstruction, at rank 2. It finds that the
                peak at 1 is higher for MoIS-NMF than for IS-NMF and grows with the number of components, and takes
                that as a better fit. It gives no numbers. The charts pool all seeds, and curves that coincide hide each
                other. The corrected estimator has a chart only where its density differs from that of IS by over %s.""", VISIBLE_DENSITY);
        Scores scores = new Scores();
        measure("simulated", scores, study, page, seed -> {
            ClutterScene scene = ClutterScene.of(seed);
            return new Input(scene.stack(), scene.expected());
        });
        for (DataSet set : List.of(DataSet.CERRO_PRIETO, DataSet.RICE, DataSet.FLEVOLAND)) {
            set.stack(study, page)
                    .ifPresent(stack -> measure(set.id(), scores, study, page, seed -> new Input(stack, null)));
        }
        page.paragraph("""
                The peak is the density of x/q between 0.98 and 1.02. The error is the root mean square difference
                between q and the simulated scene's mean backscatter.""");
        scores.writeTo(page, "Method", 2);
        page.paragraph("""
                A higher peak need not be a better fit: the published EM can raise it by fitting a few of each pixel's
                values exactly, which is its [runaway](#mois-nmf-the-runaway-of-the-published-em). Above one component
                the corrected fit also has a [barrier](methods-mois.md#the-barrier), so a gain over IS is not the
                mixture's alone.""");
    }

    private static void measure(String scene, Scores scores, Study study, Page page, LongFunction<Input> inputs) {
        Map<Nmf, double[]> pooled = new LinkedHashMap<>();
        PUBLISHED.forEach(nmf -> pooled.put(nmf, new double[BINS]));
        CORRECTED.forEach(nmf -> pooled.put(nmf, new double[BINS]));
        for (long seed : study.seeds()) {
            Input input = inputs.apply(seed);
            pooled.forEach((nmf, sum) -> {
                Cube fitted = MoisFit.of(input.stack(), nmf.settings(RANK, seed), study.workers())
                        .reconstruction();
                double[] densities = densities(input.stack(), fitted);
                Arrays.setAll(sum, bin -> sum[bin] + densities[bin] / study.seedCount());
                scores.add(nmf.name(), peakOn(scene), densities[(int) Math.round(1 / BIN_WIDTH)]);
                if (input.truth() != null) {
                    scores.add(nmf.name(), ERROR, fitted.errorAgainst(input.truth(), pixel -> true));
                }
            });
        }
        chart(page, scene, "published", PUBLISHED, pooled);
        if (CORRECTED.stream().anyMatch(nmf -> differ(pooled.get(nmf), pooled.get(Nmf.IS)))) {
            chart(page, scene, "corrected", CORRECTED, pooled);
        }
    }

    /** The histogram of x/q, in bins whose centres are the multiples of their width. */
    private static double[] densities(Cube stack, Cube fitted) {
        double[] counts = new double[BINS];
        long total = 0;
        for (int band = 0; band < stack.bands(); band++) {
            for (int pixel = 0; pixel < stack.pixels(); pixel++) {
                double noise = stack.values()[band][pixel] / fitted.values()[band][pixel];
                if (noise > 0) {
                    total++;
                    long bin = Math.round(noise / BIN_WIDTH);
                    if (bin < BINS) {
                        counts[(int) bin]++;
                    }
                }
            }
        }
        double area = total * BIN_WIDTH;
        return Arrays.stream(counts).map(count -> count / area).toArray();
    }

    private static boolean differ(double[] first, double[] second) {
        return IntStream.range(0, BINS).anyMatch(bin -> Math.abs(first[bin] - second[bin]) > VISIBLE_DENSITY);
    }

    private static void chart(Page page, String scene, String estimator, List<Nmf> shown, Map<Nmf, double[]> pooled) {
        String title = "x/q at rank 2: " + scene + ", " + estimator + " EM";
        LineChart chart = new LineChart(
                title, Axis.linear("x/q").from(0).to(3), Axis.linear("density").from(0));
        double[] centres =
                IntStream.range(0, BINS).mapToDouble(bin -> bin * BIN_WIDTH).toArray();
        shown.forEach(nmf -> chart.line(nmf.name(), centres, pooled.get(nmf)));
        page.chart("noise-" + scene + "-" + estimator, title, chart.svg());
    }

    private static String peakOn(String scene) {
        return "Peak on " + scene;
    }
}
