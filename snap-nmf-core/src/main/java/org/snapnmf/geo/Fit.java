package org.snapnmf.geo;

import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;

/**
 * The factors of all patches.
 *
 * @param factors V, as {@code [factor][patch]}
 * @param trace of the run that learned U
 */
record Fit(float[][] factors, Factorisation.Trace trace) {

    /** Learns U on the learning patches. If there are others, V is then solved for all patches with U held. */
    static Fit of(
            FeatureTable table,
            Graph graph,
            int[] learning,
            int rank,
            GeoSettings settings,
            Workers workers,
            Monitor monitor) {
        double[][] basis = Start.basis(table.axes(), rank);
        if (learning.length == graph.size()) {
            return solve(table.columns(), basis, true, graph, settings, workers, monitor);
        }
        double share = (double) learning.length / (learning.length + graph.size());
        Factorisation.Trace learned = solve(
                        Columns.select(table.columns(), learning),
                        basis,
                        true,
                        graph.restrictTo(learning),
                        settings,
                        workers,
                        monitor.part(0, share))
                .trace();
        Fit all = solve(table.columns(), basis, false, graph, settings, workers, monitor.part(share, 1));
        return new Fit(
                all.factors,
                new Factorisation.Trace(learned.objectives(), learned.converged() && all.trace.converged()));
    }

    private static Fit solve(
            float[][] x,
            double[][] basis,
            boolean learnBasis,
            Graph graph,
            GeoSettings settings,
            Workers workers,
            Monitor monitor) {
        float[][] factors = Start.factors(x, basis, workers);
        return new Fit(
                factors,
                new Factorisation(x, basis, factors, graph, workers)
                        .run(learnBasis, settings.maxIterations(), settings.tolerance(), monitor));
    }
}
