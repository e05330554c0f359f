package org.snapnmf.mois;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.snapnmf.method.internal.Job;
import org.snapnmf.method.internal.Label;
import org.snapnmf.method.internal.OutputBand;
import org.snapnmf.method.internal.TimeSeries;
import org.snapnmf.mois.internal.despeckle.DespeckleModel;
import org.snapnmf.mois.internal.despeckle.DespeckleSettings;
import org.snapnmf.mois.internal.fit.FactorOrder;
import org.snapnmf.mois.internal.fit.FitResult;
import org.snapnmf.mois.internal.fit.NewtonFit;
import org.snapnmf.mois.internal.fit.PaperFit;
import org.snapnmf.mois.internal.fit.RankSearch;
import org.snapnmf.mois.internal.kernel.Signatures;
import org.snapnmf.mois.internal.output.FitWarnings;
import org.snapnmf.mois.internal.output.Output;
import org.snapnmf.mois.internal.output.Residuals;
import org.snapnmf.mois.internal.sample.Sample;
import org.snapnmf.mois.internal.sample.Sampler;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.raster.Raster;
import org.snapnmf.run.InputException;
import org.snapnmf.run.Limits;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;
import org.snapnmf.stack.BandChoice;
import org.snapnmf.stack.Roi;
import org.snapnmf.stack.Stack;

/** MoIS-NMF on one source with one set of settings: planned at once, run when asked, and as often. Immutable. */
public final class MoisJob implements Job<MoisResult> {

    /** Pixels on which a saved model is compared with the scene. */
    private static final int CHECK_SAMPLE_SIZE = 10_000;

    private final Raster source;
    private final MoisSettings settings;
    private final MoisModel saved;
    private final BandChoice choice;
    private final List<Output> outputs;

    private MoisJob(Raster source, MoisSettings settings) {
        Stack.requireWithinLimits(source);
        this.source = source;
        this.settings = settings;
        this.saved = settings.modelFile().map(MoisModelFile::read).orElse(null);
        this.choice = saved == null
                ? BandChoice.backscatter(source.bands(), settings.sourceBandNames())
                : BandChoice.matching(source.bands(), settings.sourceBandNames(), saved.bands());
        this.outputs = Output.list(inputBands(), saved == null ? settings.rank() : saved.rank(), settings);
    }

    /**
     * Chooses the bands and makes every check that needs no pixel.
     *
     * @throws InputException if the run cannot succeed
     */
    public static MoisJob plan(Raster source, MoisSettings settings) {
        MoisJob job = new MoisJob(source, settings);
        if (job.saved == null) {
            job.requireEnoughBands();
            job.requireMemory(settings.rank());
        }
        settings.common().requireSavable();
        return job;
    }

    private void requireEnoughBands() {
        List<BandInfo> bands = inputBands();
        if (bands.size() == 1) {
            throw new InputException("MoIS-NMF needs a stack of two or more dates, and only band "
                    + bands.get(0).name() + " is chosen. Give more dates (in SNAP, join them with CreateStack), or"
                    + " choose more bands with `sourceBandNames`.");
        }
        if (settings.rank() >= bands.size()) {
            throw new InputException(bands.size() + " bands cannot carry `rank` " + settings.rank()
                    + ": the factors would take up all the speckle. Give a `rank` of at most " + (bands.size() - 1)
                    + ", or add dates.");
        }
    }

    private void requireMemory(int rank) {
        long pixels = wantedPixels();
        int bands = choice.indices().size();
        Limits.requireMemory(
                Sampler.bytes(pixels, bands) + pixels * (12.0 * bands + 12.0 * rank + 32),
                "Fitting on " + pixels + " pixels of " + bands + " bands",
                settings.sampleSize() == 0 || pixels > MoisSettings.DEFAULT_SAMPLE_SIZE
                        ? "Set `sampleSize` to " + MoisSettings.DEFAULT_SAMPLE_SIZE
                        : "Lower `sampleSize`");
    }

    private long wantedPixels() {
        long all = (long) source.width() * source.height();
        return settings.sampleSize() == 0 ? all : Math.min(all, settings.sampleSize());
    }

    /** The bands that take part. Under a saved model they are in the model's order. */
    @Override
    public List<BandInfo> inputBands() {
        return choice.of(source.bands());
    }

    public List<BandInfo> outputBands() {
        return outputs.stream().map(Output::band).toList();
    }

    @Override
    public List<OutputBand> outputs() {
        return IntStream.range(0, outputs.size())
                .mapToObj(i -> new OutputBand(outputs.get(i).band(), reconstructedBand(i), labels(outputs.get(i))))
                .toList();
    }

    private List<Label> labels(Output output) {
        return output.kind() == Output.Kind.CHANGE_INDEX ? Label.ofDates(TimeSeries.labels(names())) : List.of();
    }

    /** For an output band that is a reconstruction, the index of its band in the source. */
    public OptionalInt reconstructedBand(int outputIndex) {
        Output output = outputs.get(outputIndex);
        return output.kind() == Output.Kind.RECONSTRUCTION
                ? OptionalInt.of(choice.indices().get(output.index()))
                : OptionalInt.empty();
    }

    /**
     * Fits the model, or takes the saved one, and writes it if that was asked for. No output pixel is computed yet.
     *
     * @throws InputException if the pixels cannot be used
     * @throws java.util.concurrent.CancellationException if the monitor cancels
     */
    @Override
    public MoisResult run(Roi roi, Workers workers, Monitor monitor) {
        Stack stack = open(workers, monitor);
        List<String> notices = new ArrayList<>(stack.notices());
        Sample sample = saved == null
                ? sample(stack, roi, settings.divergence(), wantedPixels(), workers, monitor)
                : sample(stack, Roi.none(), saved.divergence(), CHECK_SAMPLE_SIZE, workers, monitor);
        MoisModel model = saved;
        FitResult fit = null;
        if (saved == null) {
            int[] used = sample.usableBands(settings.rank());
            fit = fit(sample.values(used), workers, monitor.part(0.4, settings.despeckle() ? 0.6 : 1));
            double[][] h = FactorOrder.sortedSignatures(fit, sample.values(used), settings, workers);
            model = MoisModel.of(settings, names(), used, h, fit.mixture());
        }
        if (settings.despeckle() && model.despeckler().isEmpty()) {
            DespeckleSettings defaults = DespeckleSettings.defaults(settings.common());
            model = model.with(DespeckleModel.fit(stack, roi, defaults, workers, monitor.part(0.6, 1)));
        } else if (model.despeckler().isPresent()) {
            notices.add("The saved model was fitted with `despeckle`, so the stack is despeckled first.");
        }
        Residuals residuals = Residuals.of(sample.values(Signatures.usedBands(model)), model, workers);
        MoisDiagnostics diagnostics = new MoisDiagnostics(
                sample.size(),
                fit == null ? List.of() : fit.losses(),
                fit == null || fit.converged(),
                residuals.meanIsDivergence(),
                residuals.histogram(),
                sample.missingShare());
        notices.addAll(sample.notices(Signatures.usedBands(model)));
        notices.addAll(
                saved == null ? FitWarnings.ofFit(model, diagnostics) : FitWarnings.ofSaved(model, diagnostics, roi));
        monitor.step("Fitting", 1);
        if (settings.saveModelFile().isPresent()) {
            MoisModelFile.write(model, settings.saveModelFile().get());
        }
        NoiseHistogram speckle =
                residuals.correctedHistogram(sample.values(Signatures.usedBands(model)), model, workers);
        return new MoisResult(stack, model, outputs, diagnostics, speckle, notices);
    }

    private FitResult fit(float[][] values, Workers workers, Monitor monitor) {
        boolean published =
                settings.divergence() == Divergence.MOIS && settings.shapeEstimator() == ShapeEstimator.PAPER;
        return published
                ? PaperFit.run(values, settings, workers, monitor)
                : new NewtonFit(values, settings, workers, monitor).run();
    }

    /**
     * Scores the ranks from 1 to {@code maxRank}, or to what the bands can carry, on held-out values of the sample. Of
     * the settings, only the bands, their scale, the sample size and the seed count.
     */
    public RankCurve scoreRanks(Roi roi, int maxRank, Workers workers, Monitor monitor) {
        Limits.requireRange("maxRank", maxRank, 1, Limits.MAX_RANK);
        requireMemory(maxRank);
        Stack stack = open(workers, monitor);
        Sample sample = sample(stack, roi, Divergence.IS, wantedPixels(), workers, monitor);
        int[] used = sample.usableBands(1);
        List<String> notices = new ArrayList<>(stack.notices());
        notices.addAll(sample.notices(used));
        return new RankSearch(sample.values(used))
                .run(Math.min(maxRank, sample.highestRank(used)), notices, workers, monitor.part(0.4, 1));
    }

    private Stack open(Workers workers, Monitor monitor) {
        return Stack.open(source, choice, settings.inputScale(), false, workers, monitor.part(0, 0.05));
    }

    private Sample sample(Stack stack, Roi roi, Divergence divergence, long pixels, Workers workers, Monitor monitor) {
        int wanted = (int) Math.min(pixels, Integer.MAX_VALUE / 2);
        Sampler sampler = new Sampler(stack, roi, divergence, wanted, settings.randomSeed());
        return new Sample(sampler.draw(workers, monitor.part(0.05, 0.4)), names(), divergence);
    }

    private List<String> names() {
        return inputBands().stream().map(BandInfo::name).toList();
    }
}
