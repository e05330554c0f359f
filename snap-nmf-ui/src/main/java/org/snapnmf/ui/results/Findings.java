package org.snapnmf.ui.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.snapnmf.geo.GeoDiagnostics;
import org.snapnmf.geo.GraphStatistics;
import org.snapnmf.geo.internal.map.ClassProfiles;
import org.snapnmf.method.internal.Fact;
import org.snapnmf.mois.Mixture;
import org.snapnmf.mois.MoisDiagnostics;
import org.snapnmf.mois.NoiseHistogram;
import org.snapnmf.mois.internal.change.ChangedArea;
import org.snapnmf.op.GeoRecord;
import org.snapnmf.op.MoisRecord;
import org.snapnmf.op.internal.Method;
import org.snapnmf.op.internal.metadata.RunRecord;
import org.snapnmf.raster.Raster;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Wording;
import org.snapnmf.ui.chart.Figure;
import org.snapnmf.ui.internal.Captions;

/**
 * What the results window shows of one run.
 *
 * <p>Internal: public only because other packages of SNAP-NMF use it.
 *
 * @param summary lines of plain text
 */
public record Findings(String method, List<String> summary, List<Figure> figures) {

    /** The headline figures and the notices, which every operator records. */
    public static Findings of(String alias, RunRecord run, Captions captions) {
        List<String> summary = new ArrayList<>();
        run.facts().forEach(fact -> summary.add(line(fact)));
        addNotices(summary, run.notices(), captions);
        return new Findings(alias, summary, List.of());
    }

    /** Adds the change map and the changed area. This reads the whole raster. */
    public Findings withChanges(Raster changes, List<String> dates, Monitor monitor) {
        ChangedArea area = new ChangedArea(changes, dates);
        List<Figure> measured = ChangeFigures.of(area, monitor);
        return new Findings(
                method,
                Stream.concat(Stream.of(line(area.fact())), summary.stream()).toList(),
                measured);
    }

    public static Findings of(MoisRecord run) {
        return of(run, Optional.empty(), Captions.NONE);
    }

    /** Without the corrected histogram {@code speckle}, the plain one is shown, which is narrower than the mixture. */
    public static Findings of(MoisRecord run, Optional<NoiseHistogram> speckle, Captions captions) {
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
        figures.add(NoiseFigure.of(
                speckle.isPresent() ? "Corrected x/q" : "x/q", speckle.orElse(diagnostics.noise()), run.mixture()));
        if (diagnostics.losses().isEmpty()) {
            summary.add("A saved model was applied.");
        } else {
            summary.add(line("Fitted on %,d pixels.", diagnostics.samplePixels()));
            summary.add(ending(diagnostics.converged(), diagnostics.losses()));
            figures.add(ConvergenceFigure.of("loss", diagnostics.losses()));
        }
        addNotices(summary, run.notices(), captions);
        return new Findings(Method.MOIS_ALIAS, summary, figures);
    }

    public static Findings of(GeoRecord run) {
        return of(run, Optional.empty(), Captions.NONE);
    }

    public static Findings of(GeoRecord run, Optional<ClassProfiles> profiles, Captions captions) {
        GeoDiagnostics diagnostics = run.diagnostics();
        List<String> summary = new ArrayList<>();
        summary.add(line("%d classes, learned on %,d patches.", run.clusters().size(), diagnostics.learningPatches()));
        summary.add(line("%d features a patch, rank %d.", diagnostics.features(), diagnostics.rank()));
        summary.add(graph("Feature", diagnostics.featureGraph()));
        summary.add(graph("Geographic", diagnostics.geoGraph()));
        summary.add(ending(diagnostics.converged(), diagnostics.objectives()));
        if (profiles.filter(ClassProfiles::estimated).isPresent()) {
            summary.add("Means and sizes are estimated from a spread of blocks.");
        }
        addNotices(summary, run.notices(), captions);
        List<Figure> figures = new ArrayList<>();
        profiles.ifPresent(means -> figures.add(ClusterFigure.means(run.clusters(), means)));
        figures.add(ClusterFigure.sizes(
                run.clusters(), profiles.map(ClassProfiles::pixelSquareMetres).orElse(OptionalDouble.empty())));
        figures.add(ConvergenceFigure.of("objective", diagnostics.objectives()));
        return new Findings(Method.GEO_ALIAS, summary, figures);
    }

    private static String graph(String name, GraphStatistics graph) {
        return graph.links() == 0
                ? name + " graph: none."
                : line("%s graph: %.1f links a patch.", name, graph.meanDegree());
    }

    private static String ending(boolean converged, List<Double> losses) {
        return line(converged ? "Converged at iteration %d." : "Stopped at iteration %d.", losses.size());
    }

    private static void addNotices(List<String> summary, List<String> notices, Captions captions) {
        for (String notice : notices) {
            summary.add("");
            summary.add(captions.relabel(notice));
        }
    }

    private static String line(Fact fact) {
        return fact.name() + ": " + fact.value() + (fact.detail().isEmpty() ? "" : " (" + fact.detail() + ")");
    }

    private static String line(String format, Object... values) {
        return String.format(Locale.ROOT, format, values);
    }
}
