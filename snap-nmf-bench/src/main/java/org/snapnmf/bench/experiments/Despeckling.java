package org.snapnmf.bench.experiments;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.snapnmf.mois.MoisSettings;
import org.snapnmf.report.Axis;
import org.snapnmf.report.BarChart;
import org.snapnmf.simulation.Cover;
import org.snapnmf.simulation.DemoScene;
import org.snapnmf.simulation.SimulatedStack;
import org.snapnmf.simulation.Speckle;

/** The reconstruction as a speckle filter: its error against a known truth, and the looks that it gains at sea. */
final class Despeckling implements Experiment {

    private static final int RANK = MoisSettings.DEFAULT_RANK;
    private static final int SIDE = 192;
    private static final int DATES = 12;
    private static final Speckle HEAVY_TAILED = Speckle.mixture(new double[] {0.15, 0.85}, new double[] {0.5, 20});

    @Override
    public String id() {
        return "despeckling";
    }

    @Override
    public void run(Study study, Page page) {
        page.heading(2, "Despeckling");
        page.paragraph("""
                `outputReconstruction` despeckles a stack from each pixel's own dates, without its neighbours. At rank
                R on M dates that gains at most about M / R times the looks, and blurs nothing. The Quegan filter, which is
                SNAP's `Multi-Temporal-Speckle-Filter`, also uses the neighbours. It is run with a 7 × 7 boxcar, and
                with SNAP's default, the 7 × 7 Lee sigma filter, set for 4 looks; a test holds both against SNAP's own
                operator where that is installed. PCA keeps as many components as the
                rank, besides each date's mean; where it gives no positive value, the input is kept.""");
        againstTruth(study, page);
        page.heading(3, "Looks gained on the open sea");
        DataSet.SEA.stack(study, page).ifPresent(stack -> atSea(stack, study, page));
    }

    private static void againstTruth(Study study, Page page) {
        page.heading(3, "Error against a known truth");
        page.paragraph("""
                The root mean square error in dB, at rank %d on %d dates of %.1f looks. "Coast" is the demo's scene,
                most of it even fields and water; "shore" and "town" are its moving shoreline and its buildings.
                "Mixed" has rank %1$d exactly, with weights that change from pixel to pixel. "Heavy tails" is the same
                with speckle of 15%% shape 0.5 and 85%% shape 20, which is the model of MoIS-NMF and so favours it.
                On plain speckle, a difference between MoIS-NMF and IS comes from the
                [barrier](methods-mois.md#the-barrier) and not from the mixture.""", RANK, DATES, DemoScene.LOOKS);
        Scores errors = new Scores();
        for (long seed : study.seeds()) {
            DemoScene coast = new DemoScene(seed);
            Cube stack = Cube.of(coast.stack());
            Cube truth = Cube.of(coast.truth());
            float[] cover = Cube.of(coast.classes()).values()[0];
            for (Despeckler method : Despeckler.all(RANK, seed, study.workers())) {
                Cube filtered = method.filter().apply(stack);
                errors.add(method.name(), "Coast", filtered.errorAgainst(truth, stack::isComplete));
                for (Cover part : List.of(Cover.SHORE, Cover.TOWN)) {
                    double error = filtered.errorAgainst(truth, pixel -> cover[pixel] == part.number());
                    errors.add(method.name(), "Its " + part.label(), error);
                }
                errors.add(method.name(), "Mixed", errorOnMixed(method, Speckle.gamma(DemoScene.LOOKS), seed));
                errors.add(method.name(), "Heavy tails", errorOnMixed(method, HEAVY_TAILED, seed));
            }
        }
        errors.writeTo(page, "Filter", 2);
        String title = "Despeckling error (lower is better)";
        BarChart chart = new BarChart(title, Axis.linear("error (dB)"), errors.measures());
        for (String method : errors.methods()) {
            List<Spread> bars = errors.row(method);
            chart.bars(method, Spread.means(bars), Spread.deviations(bars));
        }
        page.chart("despeckling", title, chart.svg());
        page.paragraph("The default, %s, is:", Nmf.DEFAULT.name());
        page.bullets(errors.measures().stream()
                .map(scene -> scene + ": " + errors.standingByError(Nmf.DEFAULT.name(), scene) + ".")
                .toList());
    }

    private static double errorOnMixed(Despeckler method, Speckle speckle, long seed) {
        SimulatedStack stack = new SimulatedStack(SIDE, SIDE, DATES, RANK, seed, speckle);
        return method.filter().apply(Cube.of(stack)).errorAgainst(Cube.of(stack.truth()), pixel -> true);
    }

    private static void atSea(Cube stack, Study study, Page page) {
        int suggested = MoisFit.suggestedRank(stack, RANK + 1, 1, study.workers());
        page.paragraph("""
                `%s` is nearly pure speckle, on %d dates. Looks are 1 over the dates' mean of variance / mean². The
                shift is the largest change in a date's mean, which a filter should keep. The suggested rank is %d, and
                the default is %d. Seeds hardly differ, since so small a scene is fitted whole. On an even scene the
                looks also reward a loss of detail.""", DataSet.SEA.id(), stack.bands(), suggested, RANK);
        Scores scores = new Scores();
        int[] ranks = IntStream.of(suggested, RANK).distinct().toArray();
        for (int rank : ranks) {
            for (long seed : study.seeds()) {
                for (Despeckler method : Despeckler.all(rank, seed, study.workers())) {
                    float[][] filtered = method.filter().apply(stack).values();
                    double looks = 1
                            / Arrays.stream(filtered)
                                    .mapToDouble(Despeckling::relativeVariance)
                                    .average()
                                    .orElseThrow();
                    double shift = IntStream.range(0, filtered.length)
                            .mapToDouble(band -> mean(filtered[band], 1) / mean(stack.values()[band], 1))
                            .map(ratio -> Math.abs(10 * Math.log10(ratio)))
                            .max()
                            .orElseThrow();
                    scores.add(method.name(), "Looks, rank " + rank, looks);
                    scores.add(method.name(), "Shift (dB), rank " + rank, shift);
                }
            }
        }
        scores.writeTo(page, "Filter", 2);
        page.paragraph("In looks, %s is:", Nmf.DEFAULT.name());
        page.bullets(Arrays.stream(ranks)
                .mapToObj(rank -> "at rank " + rank + ": "
                        + scores.standingByScore(Nmf.DEFAULT.name(), "Looks, rank " + rank) + ".")
                .toList());
    }

    private static double relativeVariance(float[] band) {
        return mean(band, 2) / Math.pow(mean(band, 1), 2) - 1;
    }

    /** The mean of a power of the values. */
    private static double mean(float[] band, int power) {
        return IntStream.range(0, band.length)
                .mapToDouble(pixel -> Math.pow(band[pixel], power))
                .filter(Double::isFinite)
                .average()
                .orElseThrow();
    }
}
