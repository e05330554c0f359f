package org.snapnmf.bench.experiments;

import java.util.Arrays;
import java.util.List;
import java.util.function.LongFunction;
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
    private static final int SIDE = 64;
    private static final double LOOKS = 4.4;
    private static final int[] ITERATIONS = {1, 10, 25, 50, 100, 150, 200, 300, 400};
    private static final int LAST = ITERATIONS[ITERATIONS.length - 1];

    private static final String SHAPE = "Largest shape";
    private static final String ERROR = "Error (dB)";
    private static final List<Nmf> TRACED = List.of(Nmf.published(2), Nmf.corrected(2));
    private static final List<Nmf> ALL = List.of(Nmf.published(2), Nmf.corrected(2), Nmf.published(1), Nmf.IS);

    @Override
    public String id() {
        return "runaway";
    }

    @Override
    public void run(Study study, Page page) {
        page.heading(2, "MoIS-NMF: the runaway of the published EM");
        page.paragraph("""
                A pixel's R weights can fit R of its values exactly. In the published EM one component can then close
                in on x/q = 1, and its shape grows until it meets the cap. The corrected estimator charges each value
                for the freedom of its own fit. Both run here at the paper's settings, 9 dates at rank 2, on %d pixels
                and for up to %d iterations with `tolerance=0`.""", SIDE * SIDE, LAST);
        LineChart chart = new LineChart(
                "Largest shape of two components (geometric mean of the seeds)",
                Axis.whole("iteration").from(0),
                Axis.log("shape"));
        Scores simulated = measure("simulated", seed -> Cube.of(stack(seed)), true, chart, study);
        simulated.writeTo(page, "Simulated, " + LOOKS + " looks", 2);
        DataSet.CERRO_PRIETO.stack(study, page).ifPresent(stack -> {
            String name = DataSet.CERRO_PRIETO.id();
            measure(name, seed -> stack, false, chart, study).writeTo(page, name, 2);
        });
        page.chart("runaway", "The largest shape over the iterations", chart.svg());
        String published = Nmf.published(2).name();
        String corrected = Nmf.corrected(2).name();
        page.paragraph(
                """
                The simulated speckle is one Gamma law, so every shape should be %.1f. The published EM ends with a
                shape of %.0f, and in error it is %s. The corrected one ends with %.1f. With one component nothing can
                run away, but the published estimate is %.2f looks, against %.2f for the corrected one.""",
                LOOKS,
                simulated.mean(published, SHAPE),
                simulated.standingByError(published, ERROR),
                simulated.mean(corrected, SHAPE),
                simulated.mean(Nmf.published(1).name(), "Looks"),
                simulated.mean(Nmf.IS.name(), "Looks"));
    }

    private static SimulatedStack stack(long seed) {
        return new SimulatedStack(SIDE, SIDE, DATES, RANK, seed, Speckle.gamma(LOOKS));
    }

    private static Scores measure(
            String scene, LongFunction<Cube> stacks, boolean simulated, LineChart chart, Study study) {
        Scores scores = new Scores();
        for (Nmf nmf : ALL) {
            double[] meanLogShapes = new double[ITERATIONS.length];
            for (long seed : study.seeds()) {
                Cube stack = stacks.apply(seed);
                for (int i = 0; i < ITERATIONS.length - 1 && TRACED.contains(nmf); i++) {
                    meanLogShapes[i] += Math.log(largestShape(fit(stack, nmf, seed, ITERATIONS[i], study)));
                }
                MoisFit fit = fit(stack, nmf, seed, LAST, study);
                meanLogShapes[ITERATIONS.length - 1] += Math.log(largestShape(fit));
                scores.add(nmf.name(), SHAPE, largestShape(fit));
                scores.add(nmf.name(), "Looks", fit.result().model().mixture().looks());
                if (simulated) {
                    Cube truth = Cube.of(stack(seed).truth());
                    scores.add(nmf.name(), ERROR, fit.reconstruction().errorAgainst(truth, pixel -> true));
                }
            }
            if (TRACED.contains(nmf)) {
                chart.dots(
                        nmf.name() + ", " + scene,
                        Arrays.stream(ITERATIONS).asDoubleStream().toArray(),
                        Arrays.stream(meanLogShapes)
                                .map(sum -> Math.exp(sum / study.seedCount()))
                                .toArray());
            }
        }
        return scores;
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
