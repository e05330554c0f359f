package org.snapnmf.bench.experiments;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.snapnmf.mois.Mixture;
import org.snapnmf.mois.MoisSettings;
import org.snapnmf.report.Axis;
import org.snapnmf.report.LineChart;
import org.snapnmf.simulation.SimulatedStack;
import org.snapnmf.simulation.Speckle;

/** The shape that grows without bound in the published EM, beside the corrected estimator. */
final class Runaway implements Experiment {

    private static final int RANK = 2;
    private static final int DATES = 9;
    private static final int SIDE = 40;
    private static final int[] ITERATIONS = {1, 25, 50, 100, 150, 200, 400};
    private static final int LAST = ITERATIONS[ITERATIONS.length - 1];

    private static final String SHAPE = "Largest shape";
    private static final String LOOKS = "Looks";
    private static final String ERROR = "Error (dB)";
    private static final Nmf PUBLISHED = Nmf.published(2);
    private static final Nmf CORRECTED = Nmf.corrected(2);
    private static final List<Nmf> ALL = List.of(PUBLISHED, CORRECTED, Nmf.published(1), Nmf.corrected(1));

    /** The speckle of a simulated stack, with its true looks. */
    private record Noise(String name, Speckle speckle, double looks) {

        static Noise gamma(double looks) {
            return new Noise("shape " + looks, Speckle.gamma(looks), looks);
        }

        static Noise mixture(double weight, double low, double high) {
            Speckle speckle = Speckle.mixture(new double[] {weight, 1 - weight}, new double[] {low, high});
            String name = Math.round(100 * weight) + "% shape " + low + ", else " + high;
            return new Noise(name, speckle, 1 / (weight / low + (1 - weight) / high));
        }

        SimulatedStack stack(long seed) {
            return new SimulatedStack(SIDE, SIDE, DATES, RANK, seed, speckle);
        }
    }

    private static final List<Noise> NOISES = List.of(Noise.gamma(1), Noise.gamma(4.4), Noise.mixture(0.3, 1.5, 10));

    @Override
    public String id() {
        return "runaway";
    }

    @Override
    public void run(Study study, Page page) {
        page.heading(3, "MoIS-NMF: the runaway of the published EM");
        page.paragraph("""
                A pixel's R weights can fit R of its values exactly. In the published EM one component can then close
                in on x/q = 1, and its shape grows until it meets the cap. Whether it does depends on the speckle and on
                the start, which here is the result of IS-NMF. The corrected estimator allows
                for those R degrees of freedom. Both run at the paper's settings, %d dates at rank %d, on %d pixels for %d
                iterations (`tolerance=0`). The error is against the noise-free truth.""", DATES, RANK, SIDE * SIDE, LAST);
        LineChart chart = new LineChart(
                "Largest shape of two components, first seed",
                Axis.whole("iteration").from(0),
                Axis.log("shape"));
        Scores scores = new Scores();
        NOISES.forEach(noise -> simulate(noise, scores, study));
        trace("simulated, " + NOISES.get(0).name(), Cube.of(NOISES.get(0).stack(1)), chart, study);
        DataSet.CERRO_PRIETO.stack(study, page).ifPresent(stack -> {
            trace(DataSet.CERRO_PRIETO.id(), stack, chart, study);
            for (Nmf nmf : ALL) {
                for (long seed : study.seeds()) {
                    measure(DataSet.CERRO_PRIETO.id() + ", " + nmf.name(), fit(stack, nmf, seed, LAST, study), scores);
                }
            }
        });
        scores.writeTo(page, "Speckle and method", 2);
        page.chart("runaway", "The largest shape over the iterations", chart.svg());
    }

    private static void simulate(Noise noise, Scores scores, Study study) {
        for (Nmf nmf : ALL) {
            String row = String.format(Locale.ROOT, "%s (%.2f looks), %s", noise.name(), noise.looks(), nmf.name());
            for (long seed : study.seeds()) {
                SimulatedStack stack = noise.stack(seed);
                MoisFit fit = fit(Cube.of(stack), nmf, seed, LAST, study);
                measure(row, fit, scores);
                scores.add(row, ERROR, fit.reconstruction().errorAgainst(Cube.of(stack.truth()), pixel -> true));
            }
        }
    }

    private static void measure(String row, MoisFit fit, Scores scores) {
        scores.add(row, SHAPE, largestShape(fit));
        scores.add(row, LOOKS, fit.result().model().mixture().looks());
    }

    /** A fit tells only where it ended, so each point of a curve is a fit of its own. */
    private static void trace(String scene, Cube stack, LineChart chart, Study study) {
        for (Nmf nmf : List.of(PUBLISHED, CORRECTED)) {
            double[] shapes = Arrays.stream(ITERATIONS)
                    .mapToDouble(iterations -> largestShape(fit(stack, nmf, 1, iterations, study)))
                    .toArray();
            chart.dots(
                    nmf.name() + ", " + scene,
                    Arrays.stream(ITERATIONS).asDoubleStream().toArray(),
                    shapes);
        }
    }

    private static MoisFit fit(Cube stack, Nmf nmf, long seed, int iterations, Study study) {
        MoisSettings.Builder settings = nmf.settings(RANK, seed)
                .sampleSize(SIDE * SIDE)
                .maxIterations(iterations)
                .tolerance(0);
        return MoisFit.of(stack, settings, study.workers());
    }

    private static double largestShape(MoisFit fit) {
        return fit.result().model().mixture().components().stream()
                .mapToDouble(Mixture.Component::shape)
                .max()
                .orElseThrow();
    }
}
