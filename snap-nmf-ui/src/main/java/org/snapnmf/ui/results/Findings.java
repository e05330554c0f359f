package org.snapnmf.ui.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.snapnmf.geo.GeoDiagnostics;
import org.snapnmf.geo.GraphStatistics;
import org.snapnmf.mois.Mixture;
import org.snapnmf.mois.MoisDiagnostics;
import org.snapnmf.op.GeoRecord;
import org.snapnmf.op.MoisRecord;
import org.snapnmf.run.Wording;
import org.snapnmf.ui.chart.Figure;
import org.snapnmf.ui.form.Messages;

/**
 * What the results window shows of one run.
 *
 * <p>Internal: public only for the other packages of this module.
 *
 * @param summary lines of plain text
 */
public record Findings(String method, List<String> summary, List<Figure> figures) {

    public static Findings of(MoisRecord run) {
        MoisDiagnostics diagnostics = run.diagnostics();
        List<String> summary = new ArrayList<>();
        summary.add(line(
                "%d bands, rank %d (%s).", run.bands().size(), run.signatures().size(), run.divergence()));
        summary.add(line("Speckle of %.2f looks:", run.mixture().looks()));
        for (Mixture.Component component : run.mixture().components()) {
            summary.add(line("    %s of shape %.2f", Wording.percent(component.weight()), component.shape()));
        }
        List<Figure> figures = new ArrayList<>();
        figures.add(SignatureFigure.of(run.bands(), run.signatures()));
        figures.add(NoiseFigure.of(diagnostics.noise(), run.mixture()));
        if (diagnostics.losses().isEmpty()) {
            summary.add("A saved model was applied.");
        } else {
            summary.add(line("Fitted on %,d pixels.", diagnostics.samplePixels()));
            summary.add(ending(diagnostics.converged(), diagnostics.losses()));
            figures.add(ConvergenceFigure.of("Loss", diagnostics.losses()));
        }
        addNotices(summary, run.notices());
        return new Findings("MoIS-NMF", summary, figures);
    }

    public static Findings of(GeoRecord run) {
        GeoDiagnostics diagnostics = run.diagnostics();
        List<String> summary = new ArrayList<>();
        summary.add(line("%d clusters of %,d patches.", run.clusters().size(), diagnostics.patches()));
        summary.add(line("%d features a patch, rank %d.", diagnostics.features(), diagnostics.rank()));
        summary.add(graph("Feature", diagnostics.featureGraph()));
        summary.add(graph("Geographic", diagnostics.geoGraph()));
        summary.add(ending(diagnostics.converged(), diagnostics.objectives()));
        addNotices(summary, run.notices());
        return new Findings(
                "GeoNMF",
                summary,
                List.of(ClusterFigure.of(run.clusters()), ConvergenceFigure.of("Objective", diagnostics.objectives())));
    }

    private static String graph(String name, GraphStatistics graph) {
        return graph.links() == 0
                ? name + " graph: none."
                : line("%s graph: %.1f links a patch.", name, graph.meanDegree());
    }

    private static String ending(boolean converged, List<Double> losses) {
        return line(converged ? "Converged at iteration %d." : "Stopped at iteration %d.", losses.size());
    }

    private static void addNotices(List<String> summary, List<String> notices) {
        for (String notice : notices) {
            summary.add("");
            summary.add(Messages.withLabels(notice));
        }
    }

    private static String line(String format, Object... values) {
        return String.format(Locale.ROOT, format, values);
    }
}
