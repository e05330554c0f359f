package org.snapnmf.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.snapnmf.mois.MoisResult;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.raster.Window;
import org.snapnmf.raster.internal.OutputNames;
import org.snapnmf.report.Overview.Pooling;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;

/** The quicklooks of a MoIS-NMF result: one band before and after, the factors, and the change score if there is one. */
final class MoisPictures {

    /** As many as a chart has colours. */
    static final int MAX_FACTORS = 8;

    /** Speckle alone seldom scores above the lower end. */
    private static final Layer.Stretch CHANGE_STRETCH = new Layer.Stretch(2, 6);

    private final MoisResult result;
    private final int rank;
    private final int shownFactors;
    private final int band;
    private final int changeBand;

    MoisPictures(MoisResult result) {
        this.result = result;
        rank = result.model().rank();
        shownFactors = Math.min(rank, MAX_FACTORS);
        List<Double> missing = result.diagnostics().missingShare();
        band = IntStream.range(0, missing.size())
                .filter(result.model()::uses)
                .boxed()
                .min(Comparator.comparing(missing::get))
                .orElseThrow();
        changeBand = result.bands().stream().map(BandInfo::name).toList().lastIndexOf(OutputNames.CHANGE_SCORE);
    }

    void addTo(Section section, Workers workers, Monitor monitor) {
        Overview overview = new Overview(result.bounds(), result.input().bands().size());
        List<Pooling> poolings = new ArrayList<>(Collections.nCopies(2 + shownFactors, Pooling.MEAN));
        if (changeBand >= 0) {
            poolings.add(Pooling.MAX);
        }
        List<Layer> layers = overview.read(this::read, poolings, workers, monitor);
        List<Layer> factors = layers.subList(2, 2 + shownFactors).stream()
                .map(Layer::decibels)
                .toList();

        List<Element> large = new ArrayList<>(
                beforeAndAfter(layers.get(0).decibels(), layers.get(1).decibels()));
        List<Element> single = IntStream.range(0, shownFactors)
                .mapToObj(r -> factor(r, factors.get(r)))
                .toList();
        large.add(rank == 1 ? single.get(0) : composite(factors.subList(0, Math.min(rank, Quicklook.CHANNELS.size()))));
        if (changeBand >= 0) {
            large.add(Section.picture(
                    Quicklook.grey(layers.get(layers.size() - 1), CHANGE_STRETCH),
                    OutputNames.CHANGE_SCORE,
                    "is bright where one date does not fit the model. Under the fitted distribution, that date's value has a"
                            + " chance of 1 in 100 or more where black, and of 1 in a million or less where white."));
        }
        section.heading("Quicklooks", overview.description() + " No-data is chequered.");
        boolean room = large.size() % 2 == 1 && single.size() <= 4;
        if (rank > 1 && room) {
            large.add(Section.narrow(single));
        }
        section.wide(large);
        if (rank > 1 && !room) {
            section.add(Section.narrow(single));
        }
    }

    /** The input band, its reconstruction, the factors that are shown, and the change score. */
    private float[][] read(Window window) {
        int[] wanted = IntStream.concat(
                        IntStream.range(0, rank), IntStream.of(changeBand).filter(index -> index >= 0))
                .toArray();
        float[][] outputs = new float[wanted.length][window.size()];
        result.read(window, wanted, outputs);
        float[] reconstruction = new float[window.size()];
        for (int factor = 0; factor < rank; factor++) {
            float weight = (float) result.model().signature(factor)[band];
            for (int i = 0; i < reconstruction.length; i++) {
                reconstruction[i] += weight * outputs[factor][i];
            }
        }
        List<float[]> layers = new ArrayList<>(List.of(result.input().read(window, band), reconstruction));
        layers.addAll(List.of(outputs).subList(0, shownFactors));
        layers.addAll(List.of(outputs).subList(rank, outputs.length));
        return layers.toArray(float[][]::new);
    }

    private List<Element> beforeAndAfter(Layer input, Layer reconstruction) {
        Layer.Stretch stretch = input.stretch();
        return List.of(
                Section.picture(
                        Quicklook.grey(input, stretch),
                        "Input:",
                        result.input().bands().get(band).name() + ", " + stretch.describe() + " dB."),
                Section.picture(
                        Quicklook.grey(reconstruction, stretch),
                        "Reconstruction:",
                        "the same band as the factors give it, on the same scale."));
    }

    private static Element composite(List<Layer> factors) {
        List<String> names = IntStream.rangeClosed(1, factors.size())
                .mapToObj(factor -> OutputNames.factor(factor - 1))
                .toList();
        return Section.picture(
                Quicklook.composite(factors),
                "Factors:",
                Quicklook.compositeKey(names) + ". Pixels of one colour change alike from band to band.");
    }

    private static Element factor(int factor, Layer decibels) {
        Layer.Stretch stretch = decibels.stretch();
        return Section.picture(
                Quicklook.grey(decibels, stretch), OutputNames.factor(factor), stretch.describe() + " dB.");
    }
}
