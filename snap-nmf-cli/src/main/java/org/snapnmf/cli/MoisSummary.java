package org.snapnmf.cli;

import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;
import org.snapnmf.mois.Mixture;
import org.snapnmf.mois.MoisDiagnostics;
import org.snapnmf.mois.MoisModel;
import org.snapnmf.mois.MoisResult;
import org.snapnmf.run.Wording;
import org.snapnmf.stack.InputScale;

/** The few lines that say what a MoIS-NMF run found. */
final class MoisSummary {

    private MoisSummary() {}

    static void print(MoisResult result, Console console) {
        MoisModel model = result.model();
        Set<String> scales = new LinkedHashSet<>();
        for (InputScale scale : result.input().scales()) {
            scales.add(scale == InputScale.DB ? "dB" : scale.id());
        }
        console.field("Scene", result.width() + " x " + result.height() + " pixels");
        console.field(
                "Bands",
                model.bands().size() + ": " + Console.shortList(result.input().bands()));
        console.field("Scale", String.join(", ", scales));
        console.field(
                "Model",
                model.divergence().id() + ", rank " + model.rank() + (result.margin() > 0 ? ", despeckled" : ""));
        console.field("Looks", looks(model.mixture()));
        console.field("Fit", fit(result.diagnostics()));
    }

    private static String looks(Mixture mixture) {
        StringJoiner parts = new StringJoiner(", ", " (", ")");
        for (Mixture.Component component : mixture.components()) {
            parts.add(String.format(
                    Locale.ROOT, "%s of shape %.2f", Wording.percent(component.weight()), component.shape()));
        }
        return String.format(
                Locale.ROOT, "%.2f%s", mixture.looks(), mixture.components().size() > 1 ? parts : "");
    }

    private static String fit(MoisDiagnostics diagnostics) {
        int iterations = diagnostics.losses().size();
        String how = iterations == 0
                ? "saved model"
                : (diagnostics.converged() ? "converged in " : "not converged in ")
                        + iterations
                        + (iterations == 1 ? " iteration" : " iterations");
        if (diagnostics.samplePixels() == 0) {
            return how;
        }
        return String.format(
                Locale.ROOT,
                "%s; mean IS divergence %.5f on %d pixels",
                how,
                diagnostics.meanIsDivergence(),
                diagnostics.samplePixels());
    }
}
