package org.snapnmf.bench.experiments;

import java.util.Arrays;
import java.util.List;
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
    private static final int RUNAWAY_SHAPE = 1000;
    private static final int[] ITERATIONS = {1, 25, 50, 100, 150, 200, 400};
    private static final int LAST = ITERATIONS[ITERATIONS.length - 1];

    private static final String SHAPE = "Largest shape";
    private static final String LOOKS = "Looks";
    private static final String ERROR = "Error (dB)";
    private static final Nmf PUBLISHED = Nmf.published(2);
    private static final Nmf CORRECTED = Nmf.corrected(2);
    private static final List<Nmf> ALL = List.of(PUBLISHED, CORRECTED, Nmf.published(1), Nmf.corrected(1));

    /** The speckle of a simulated stack, with its true largest shape and its true looks. */
    private record Law(String name, Speckle speckle, double largestShape, double looks) {

        static Law gamma(double looks) {
            return new Law("shape " + looks, Speckle.gamma(looks), looks, looks);
        }

        static Law mixture(double weight, double low, double high) {
            Speckle speckle = Speckle.mixture(new double[] {weight, 1 - weight}, new double[] {low, high});
            String name = Math.round(100 * weight) + "% shape " + low + " and the rest shape " + high;
            return new Law(name, speckle, high, 1 / (weight / low + (1 - weight) / high));
        }

        SimulatedStack stack(long seed) {
            return new SimulatedStack(SIDE, SIDE, DATES, RANK, seed, speckle);
        }
    }

    private static final List<Law> LAWS = List.of(Law.gamma(1), Law.gamma(4.4), Law.mixture(0.3, 1.5, 10));

    @Override
    public String id() {
        return "runaway";
    }

    @Override
    public void run(Study study, Page page) {
        page.heading(2, "MoIS-NMF: the runaway of the published EM");
        page.paragraph("""
                A pixel's R weights can fit R of its values exactly. In the published EM one component can then close
                in on x/q = 1, and its shape grows until it meets the cap. Whether it does depends on the speckle and on
                the start, which here is the result of IS-NMF. The corrected estimator charges each value for the
                freedom of its own fit. Both run at the paper's settings, %d dates at rank %d, on %d pixels for %d
                iterations (`tolerance=0`). The error is against the noise-free truth.""", DATES, RANK, SIDE * SIDE, LAST);
        LineChart chart = new LineChart(
                "Largest shape of two components, first seed",
                Axis.whole("iteration").from(0),
                Axis.log("shape"));
        LAWS.forEach(law -> simulate(law, study, page));
        trace("simulated, " + LAWS.get(0).name(), Cube.of(LAWS.get(0).stack(1)), chart, study);
        DataSet.CERRO_PRIETO.stack(study, page).ifPresent(stack -> {
            trace(DataSet.CERRO_PRIETO.id(), stack, chart, study);
            Scores real = new Scores();
            for (long seed : study.seeds()) {
                ALL.forEach(nmf -> measure(stack, nmf, seed, real, study));
            }
            page.paragraph("On the real `%s`, %s.", DataSet.CERRO_PRIETO.id(), runaways(real));
            real.writeTo(page, "Method", 2);
        });
        page.chart("runaway", "The largest shape over the iterations", chart.svg());
    }

    private static void simulate(Law law, Study study, Page page) {
        Scores scores = new Scores();
        for (long seed : study.seeds()) {
            SimulatedStack stack = law.stack(seed);
            for (Nmf nmf : ALL) {
                Cube fitted = measure(Cube.of(stack), nmf, seed, scores, study).reconstruction();
                scores.add(nmf.name(), ERROR, fitted.errorAgainst(Cube.of(stack.truth()), pixel -> true));
            }
        }
        page.paragraph(
                """
                With simulated speckle of %s, %s. That one finds a largest shape of %.1f and %.2f looks, where the
                truth is %.1f and %.2f. In error, %s is %s.""",
                law.name(),
                runaways(scores),
                scores.mean(CORRECTED.name(), SHAPE),
                scores.mean(CORRECTED.name(), LOOKS),
                law.largestShape(),
                law.looks(),
                PUBLISHED.name(),
                scores.standingByError(PUBLISHED.name(), ERROR));
        scores.writeTo(page, "Method", 2);
    }

    private static String runaways(Scores scores) {
        double[] published = scores.seeds(PUBLISHED.name(), SHAPE);
        return "the shape passes " + RUNAWAY_SHAPE + " for " + runaways(published) + " of " + published.length
                + " seeds with the published EM, and for " + runaways(scores.seeds(CORRECTED.name(), SHAPE))
                + " with the corrected one";
    }

    private static long runaways(double[] shapes) {
        return Arrays.stream(shapes).filter(shape -> shape > RUNAWAY_SHAPE).count();
    }

    private static MoisFit measure(Cube stack, Nmf nmf, long seed, Scores scores, Study study) {
        MoisFit fit = fit(stack, nmf, seed, LAST, study);
        scores.add(nmf.name(), SHAPE, largestShape(fit));
        scores.add(nmf.name(), LOOKS, fit.result().model().mixture().looks());
        return fit;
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
