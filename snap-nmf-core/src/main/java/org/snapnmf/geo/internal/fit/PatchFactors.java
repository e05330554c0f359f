package org.snapnmf.geo.internal.fit;

import org.snapnmf.geo.GeoSettings;
import org.snapnmf.geo.internal.graph.Graph;
import org.snapnmf.geo.internal.patch.FeatureTable;
import org.snapnmf.geo.internal.table.Columns;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;

/**
 * The factors of all patches.
 *
 * @param factors V, as {@code [factor][patch]}
 * @param trace of the run that learned U
 */
record PatchFactors(float[][] factors, GraphNmf.Trace trace) {

    /** Learns U on the learning patches. If there are others, V is then solved for all patches with U held. */
    static PatchFactors of(
            FeatureTable table,
            Graph graph,
            int[] learning,
            int rank,
            GeoSettings settings,
            Workers workers,
            Monitor monitor) {
        double[][] basis = AnchorInitialisation.basis(table.axes(), rank);
        if (learning.length == graph.size()) {
            return solve(table.columns(), basis, true, graph, settings, workers, monitor);
        }
        double share = (double) learning.length / (learning.length + graph.size());
        GraphNmf.Trace learned = solve(
                        Columns.select(table.columns(), learning),
                        basis,
                        true,
                        graph.restrictTo(learning),
                        settings,
                        workers,
                        monitor.part(0, share))
                .trace();
        PatchFactors all = solve(table.columns(), basis, false, graph, settings, workers, monitor.part(share, 1));
        return new PatchFactors(
                all.factors, new GraphNmf.Trace(learned.objectives(), learned.converged() && all.trace.converged()));
    }

    private static PatchFactors solve(
            float[][] x,
            double[][] basis,
            boolean learnBasis,
            Graph graph,
            GeoSettings settings,
            Workers workers,
            Monitor monitor) {
        float[][] factors = AnchorInitialisation.factors(x, basis, workers);
        return new PatchFactors(
                factors,
                new GraphNmf(x, basis, factors, graph, workers)
                        .run(learnBasis, settings.maxIterations(), settings.tolerance(), monitor));
    }
}
