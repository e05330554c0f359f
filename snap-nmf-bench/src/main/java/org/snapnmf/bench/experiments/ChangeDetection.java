package org.snapnmf.bench.experiments;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.snapnmf.method.internal.Tile;
import org.snapnmf.mois.MoisSettings;
import org.snapnmf.mois.internal.change.Baseline;
import org.snapnmf.mois.internal.change.ChangeJob;
import org.snapnmf.mois.internal.change.ChangeSettings;
import org.snapnmf.raster.Raster;
import org.snapnmf.raster.Window;
import org.snapnmf.raster.internal.OutputNames;
import org.snapnmf.run.Monitor;
import org.snapnmf.simulation.DemoScene;
import org.snapnmf.stack.Roi;

/** MoIS-Change beside the omnibus test of equal intensities (Conradsen, Nielsen and Skriver). */
final class ChangeDetection implements Experiment {

    private static final String OURS = "MoIS-Change";
    private static final String OMNIBUS = "omnibus test";
    private static final double FALSE_ALARMS = 0.01;
    private static final int SPACING = 24;
    private static final int CLASS = 0;
    private static final int SIGNIFICANCE = 1;

    /** The inland part of the demo's scene: crops with seasons, forest and town. */
    private static final Window FARMLAND = new Window(330, 120, 240, 240);

    @Override
    public String id() {
        return "change";
    }

    @Override
    public void run(Study study, Page page) {
        page.heading(3, "Change");
        page.paragraph("""
                Squares of 4 to 8 pixels turn 3 or 6 dB brighter or darker for good. The table gives the share of their
                pixels that is found at 1%% false alarms. "Town" is the VV of `s1-opera-urban`, whose real changes count as
                false alarms. "Farmland" is the demo's, with `baseline=season`. The omnibus test of equal intensities runs
                on 3 × 3 means.""");
        Optional<Cube> town = DataSet.URBAN.stack(study, page);
        Scores found = new Scores();
        for (long seed : study.seeds()) {
            Cube farmland = Cube.of(new DemoScene(seed).stack(), FARMLAND);
            for (int decibels : new int[] {3, 6}) {
                town.ifPresent(stack -> plant("Town", stack, decibels, Baseline.PAST, seed, found, study));
                plant("Farmland", farmland, decibels, Baseline.SEASON, seed, found, study);
            }
        }
        found.writeTo(page, "Method", 2);
        town.ifPresent(stack -> page.headline(
                "Find 3 dB changes in a town: share found", found.byScore(OURS, "Town, 3 dB", OMNIBUS::equals)));
        floods(study, page);
        falseAlarms(study, page);
    }

    private static void plant(
            String scene, Cube clean, int decibels, Baseline baseline, long seed, Scores found, Study study) {
        Random random = new Random(seed);
        Cube stack = clean.map(value -> value);
        Raster grid = stack.raster();
        boolean[] changed = new boolean[stack.pixels()];
        boolean[] near = new boolean[stack.pixels()];
        for (Window cell : grid.bounds().tiles(SPACING, SPACING)) {
            int side = 4 + random.nextInt(5);
            int first = 3 + random.nextInt(stack.bands() - 5);
            float gain = (float) Math.pow(10, (random.nextBoolean() ? decibels : -decibels) / 10.0);
            if (cell.size() == SPACING * SPACING) {
                Tile square = Tile.around(new Window(cell.x() + 8, cell.y() + 8, side, side), grid, 2);
                pixels(square.outer(), stack).forEach(pixel -> near[pixel] = true);
                pixels(square.core(), stack).forEach(pixel -> {
                    changed[pixel] = true;
                    IntStream.range(first, stack.bands()).forEach(band -> stack.values()[band][pixel] *= gain);
                });
            }
        }
        Map<String, float[]> scores = new LinkedHashMap<>();
        scores.put(OMNIBUS, omnibus(stack));
        MoisSettings.Builder search =
                MoisFit.settings(MoisSettings.DEFAULT_RANK, seed).outputChange(true);
        scores.put("`change_score`", MoisFit.of(stack, search, study.workers()).band(OutputNames.CHANGE_SCORE));
        scores.put(
                OURS,
                change(stack, baseline, ChangeSettings.DEFAULT_FALSE_ALARM_RATE, study)
                        .values()[SIGNIFICANCE]);
        scores.forEach((method, score) -> found.add(
                method,
                scene + ", " + decibels + " dB",
                new Detection(score, pixel -> changed[pixel], pixel -> !near[pixel]).foundAt(FALSE_ALARMS)));
    }

    private static IntStream pixels(Window window, Cube stack) {
        return IntStream.range(0, window.size())
                .map(i -> (window.y() + i / window.width()) * stack.width() + window.x() + i % window.width());
    }

    private static void floods(Study study, Page page) {
        page.paragraph("""
                Two real floods have published masks. Our kappa is that of the default classes. The omnibus test gets its
                best threshold, chosen with the mask.""");
        Scores scores = new Scores();
        for (DataSet set : List.of(DataSet.OTTAWA, DataSet.BERN)) {
            set.stack(study, page).ifPresent(pair -> {
                float[] labels = set.labels(study);
                IntPredicate flooded = pixel -> labels[pixel] == 2;
                Cube ours = change(pair, Baseline.PAST, ChangeSettings.DEFAULT_FALSE_ALARM_RATE, study);
                Detection peer = new Detection(omnibus(pair), flooded, flooded.negate());
                String auc = set.id() + ": AUC";
                String kappa = set.id() + ": kappa";
                scores.add(OMNIBUS, auc, peer.auc());
                scores.add(OMNIBUS, kappa, peer.bestKappa());
                scores.add(OURS, auc, new Detection(ours.values()[SIGNIFICANCE], flooded, flooded.negate()).auc());
                scores.add(OURS, kappa, new Detection(ours.values()[CLASS], flooded, flooded.negate()).kappa(0));
                page.headline(
                        "Map the flood of `" + set.id() + "`: kappa", scores.byScore(OURS, kappa, OMNIBUS::equals));
            });
        }
        scores.writeTo(page, "Method", 3);
    }

    private static void falseAlarms(Study study, Page page) {
        page.paragraph("Where nothing changes under correlated speckle, so many pixels in 1,000 are flagged:");
        Scores flagged = new Scores();
        for (long seed : study.seeds()) {
            Cube seasons = Cube.of(new DemoScene(seed).truth(), FARMLAND);
            float[][] oneDate = new float[seasons.bands()][];
            Arrays.fill(oneDate, seasons.values()[0]);
            for (Baseline baseline : Baseline.values()) {
                Cube stack = CorrelatedSpeckle.times(baseline == Baseline.PAST ? seasons.with(oneDate) : seasons, seed);
                for (double rate : new double[] {0.001, 0.01}) {
                    float[] classes = change(stack, baseline, rate, study).values()[CLASS];
                    long count = IntStream.range(0, classes.length)
                            .filter(pixel -> classes[pixel] > 0)
                            .count();
                    flagged.add("`" + baseline + "`", "`falseAlarmRate=" + rate + "`", 1000.0 * count / classes.length);
                }
            }
        }
        flagged.writeTo(page, "Baseline", 1);
    }

    private static Cube change(Cube stack, Baseline baseline, double rate, Study study) {
        return Cube.of(ChangeJob.plan(stack.raster(), new ChangeSettings(Study.common(1), baseline, rate))
                .run(Roi.none(), study.workers(), Monitor.NONE));
    }

    /** The log-likelihood ratio per look of M equal means: M ln(mean x) - Σ ln x. */
    static float[] omnibus(Cube stack) {
        Cube means = stack.boxcar(3);
        float[] statistic = new float[stack.pixels()];
        for (int pixel = 0; pixel < statistic.length; pixel++) {
            double sum = 0;
            double logs = 0;
            for (float[] band : means.values()) {
                sum += band[pixel];
                logs += Math.log(band[pixel]);
            }
            statistic[pixel] = (float) (stack.bands() * Math.log(sum / stack.bands()) - logs);
        }
        return statistic;
    }
}
