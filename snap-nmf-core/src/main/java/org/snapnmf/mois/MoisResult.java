package org.snapnmf.mois;

import java.util.List;
import org.snapnmf.method.internal.Fact;
import org.snapnmf.method.internal.Result;
import org.snapnmf.mois.internal.despeckle.DespeckleModel;
import org.snapnmf.mois.internal.output.Output;
import org.snapnmf.mois.internal.output.Projection;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.raster.Window;
import org.snapnmf.run.internal.Numbers;
import org.snapnmf.stack.Stack;

/**
 * The output bands of MoIS-NMF, computed when they are read. A pixel has the same bits in whichever window it is read.
 * Each read solves its pixels anew, so ask for all bands of a window at once.
 */
public final class MoisResult implements Result {

    private final Stack input;
    private final MoisModel model;
    private final MoisDiagnostics diagnostics;
    private final NoiseHistogram speckle;
    private final List<String> notices;
    private final List<BandInfo> bands;
    private final Projection projection;

    MoisResult(
            Stack input,
            MoisModel model,
            List<Output> outputs,
            MoisDiagnostics diagnostics,
            NoiseHistogram speckle,
            List<String> notices) {
        this.speckle = speckle;
        this.input = input;
        this.model = model;
        this.diagnostics = diagnostics;
        this.notices = List.copyOf(notices);
        this.bands = outputs.stream().map(Output::band).toList();
        this.projection = new Projection(input, model.despeckler().map(filter -> filter.apply(input)), model, outputs);
    }

    /** The input bands as intensity, in the order of the model's bands. */
    @Override
    public Stack input() {
        return input;
    }

    public MoisModel model() {
        return model;
    }

    public MoisDiagnostics diagnostics() {
        return diagnostics;
    }

    /** The histogram of x/q, corrected for each value's pull on its own fit. It should follow the mixture. */
    public NoiseHistogram speckleHistogram() {
        return speckle;
    }

    /** All that the user should be told, from the choice of bands to the end of the fit. */
    @Override
    public List<String> notices() {
        return notices;
    }

    @Override
    public List<BandInfo> bands() {
        return bands;
    }

    @Override
    public void read(Window window, int[] wanted, float[][] out) {
        projection.read(window, wanted, out);
    }

    @Override
    public int margin() {
        return model.despeckler().map(DespeckleModel::margin).orElse(0);
    }

    @Override
    public List<Fact> facts() {
        boolean sampled = diagnostics.samplePixels() > 0;
        double missing = diagnostics.missingShare().stream()
                .mapToDouble(Double::doubleValue)
                .average()
                .orElseThrow();
        return List.of(
                new Fact(
                        "Rank",
                        String.valueOf(model.rank()),
                        "divergence: " + model.divergence().id() + (margin() > 0 ? ", despeckled" : "")),
                new Fact("Looks", Numbers.significant(model.mixture().looks(), 3), "of speckle and misfit"),
                diagnostics.losses().isEmpty()
                        ? new Fact("Fit", "saved model", "applied without fitting")
                        : Fact.convergence(diagnostics.losses().size(), diagnostics.converged()),
                new Fact("Sample", Numbers.count(diagnostics.samplePixels()), "pixels"),
                new Fact(
                        "IS divergence",
                        sampled ? Numbers.significant(diagnostics.meanIsDivergence(), 3) : "n/a",
                        "mean in the sample"),
                new Fact("Missing values", sampled ? Numbers.percent(missing) : "n/a", "in the sample"));
    }
}
