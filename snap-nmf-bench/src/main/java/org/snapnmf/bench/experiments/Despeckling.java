package org.snapnmf.bench.experiments;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.snapnmf.raster.Window;
import org.snapnmf.report.Axis;
import org.snapnmf.report.BarChart;
import org.snapnmf.simulation.DemoScene;
import org.snapnmf.simulation.SimulatedStack;
import org.snapnmf.simulation.Speckle;

/** The despeckler beside SNAP's filters: against a known truth, and on real stacks. */
final class Despeckling implements Experiment {

    /** Water, shore, both crops, forest and part of the town, without the borders of no-data. */
    static final Window COAST = new Window(60, 120, 300, 240);

    private static final int DATES = 12;
    private static final Speckle PLAIN = Speckle.gamma(DemoScene.LOOKS);
    private static final Speckle HEAVY_TAILED = Speckle.mixture(new double[] {0.15, 0.85}, new double[] {0.5, 20});

    @Override
    public String id() {
        return "despeckling";
    }

    @Override
    public void run(Study study, Page page) {
        page.heading(3, "Despeckling");
        page.paragraph("""
                "SNAP" is its `Multi-Temporal-Speckle-Filter`: with the defaults (Lee sigma, 7 × 7), set for 4 looks, and
                with a 7 × 7 boxcar. The MuLoG of SNAP 14.0.0-RC1 filters each date alone and always assumes one
                look, so it is weaker than the published method. It ran on one seed. The reconstruction has rank 3.""");
        List<Despeckler> filters = Despeckler.all(study, page);
        againstTruth(filters, study, page);
        onRealStacks(filters, study, page);
    }

    private static void againstTruth(List<Despeckler> filters, Study study, Page page) {
        page.paragraph("""
                The table gives the RMS error in dB against a known truth, at %d dates and %.1f looks. "Coast" is part of
                the demo's scene, and the next four columns change its speckle or dates. Correlated speckle has 4 looks
                and a correlation of 0.41 between neighbours. Heavy tails are 15%% of shape 0.5 and 85%% of shape 20.
                "Mixed" has rank 3, with weights that change from pixel to pixel. The truth of `s1-houston` keeps
                about 0.75 dB of its own noise.""", DATES, DemoScene.LOOKS);
        Optional<Cube> houston = DataSet.HOUSTON.stack(study, page).map(stack -> stack.every(1, 0, DATES));
        List<Trial> trials = new ArrayList<>();
        for (long seed : study.seeds()) {
            Cube coast = Cube.of(new DemoScene(seed).truth(), COAST);
            Cube four = coast.every(3, 0, DATES);
            Cube mixed = Cube.of(new SimulatedStack(192, 192, DATES, 3, seed, PLAIN).truth());
            trials.add(known("Coast", coast, coast.times(PLAIN, seed)));
            trials.add(known("Correlated", coast, CorrelatedSpeckle.times(coast, seed)));
            trials.add(known("One look", coast, coast.times(Speckle.gamma(1), seed)));
            trials.add(known("Heavy tails", coast, coast.times(HEAVY_TAILED, seed)));
            trials.add(known("Four dates", four, four.times(PLAIN, seed)));
            trials.add(known("Mixed", mixed, mixed.times(PLAIN, seed)));
            houston.ifPresent(city -> trials.add(known("Houston", city, city.times(PLAIN, seed))));
        }
        Scores errors = Trial.run(trials, filters);
        errors.writeTo(page, "Filter", 2);
        String title = "Despeckling error (lower is better)";
        BarChart chart = new BarChart(title, Axis.linear("error (dB)"), errors.measures());
        for (String method : errors.methods()) {
            List<Spread> bars = errors.row(method);
            chart.bars(method, Spread.means(bars), Spread.deviations(bars));
        }
        page.chart("despeckling", title, chart.svg());
        headline("Despeckle simulated fields: error in dB", errors, "Coast", page);
        houston.ifPresent(city -> headline("Despeckle a city's texture: error in dB", errors, "Houston", page));
    }

    private static Trial known(String column, Cube truth, Cube stack) {
        return Trial.of(column, stack, filtered -> filtered.errorAgainst(truth, pixel -> true));
    }

    private static void onRealStacks(List<Despeckler> filters, Study study, Page page) {
        page.paragraph("""
                Real stacks have no truth. So every second date is filtered, and predicts the date after it, whose speckle
                is independent. The table gives the standard deviation of the miss in dB, most of which is that date's own
                speckle and true change.""");
        List<Trial> trials = new ArrayList<>();
        for (DataSet set : List.of(DataSet.URBAN, DataSet.SEA, DataSet.CERRO_PRIETO)) {
            set.stack(study, page).ifPresent(stack -> {
                Cube after = stack.every(2, 1, stack.bands());
                Cube seen = stack.every(2, 0, after.bands());
                trials.add(Trial.of(set.id(), seen, filtered -> miss(filtered, after, stack)));
            });
        }
        if (!trials.isEmpty()) {
            Scores misses = Trial.run(trials, filters);
            misses.writeTo(page, "Filter", 3);
            for (String scene : misses.measures()) {
                headline("Despeckle `" + scene + "`: miss of the next date in dB", misses, scene, page);
            }
        }
    }

    /** Over the pixels that have every date, and less each date's mean. */
    private static double miss(Cube filtered, Cube after, Cube stack) {
        List<Integer> pixels = IntStream.range(0, stack.pixels())
                .filter(stack::isComplete)
                .boxed()
                .toList();
        double variances = 0;
        for (int band = 0; band < after.bands(); band++) {
            float[] predicted = filtered.values()[band];
            float[] actual = after.values()[band];
            variances += Math.pow(
                    Spread.of(pixels, i -> 10 * Math.log10(actual[i] / predicted[i]))
                            .deviation(),
                    2);
        }
        return Math.sqrt(variances / after.bands());
    }

    private static void headline(String task, Scores errors, String column, Page page) {
        page.headline(task, errors.byError(Despeckler.OURS, column, rival -> !rival.equals(Despeckler.RECONSTRUCTION)));
    }
}
