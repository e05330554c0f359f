package org.snapnmf.bench.experiments;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.snapnmf.mois.MoisSettings;
import org.snapnmf.simulation.DemoScene;

/** What each filter makes of a bright pixel that is there on one date, and whether the change bands find it. */
final class PointTargets implements Experiment {

    private static final int RANK = MoisSettings.DEFAULT_RANK;
    private static final int SPACING = 10;
    private static final List<Integer> STRENGTHS = List.of(10, 20);

    /** The demo's scene with a target every few pixels, on dates that take turns. */
    private record Targets(Cube stack, Cube background, int[] pixels) {

        static Targets of(DemoScene scene, int decibels) {
            Cube stack = Cube.of(scene.stack());
            int[] pixels = IntStream.range(0, stack.pixels())
                    .filter(pixel -> pixel % stack.width() % SPACING == SPACING / 2)
                    .filter(pixel -> pixel / stack.width() % SPACING == SPACING / 2 && stack.isComplete(pixel))
                    .toArray();
            Targets targets = new Targets(stack, Cube.of(scene.truth()), pixels);
            for (int target = 0; target < pixels.length; target++) {
                stack.values()[targets.date(target)][pixels[target]] *= (float) Math.pow(10, decibels / 10.0);
            }
            return targets;
        }

        int date(int target) {
            return target % stack.bands();
        }

        /** The targets' mean level over the true background in dB, on their own dates or on the others. */
        double level(Cube filtered, boolean ownDate) {
            double ratio = IntStream.range(0, pixels.length)
                    .boxed()
                    .flatMapToDouble(target -> IntStream.range(0, stack.bands())
                            .filter(band -> ownDate == (band == date(target)))
                            .mapToDouble(band -> filtered.values()[band][pixels[target]]
                                    / background.values()[band][pixels[target]]))
                    .average()
                    .orElseThrow();
            return 10 * Math.log10(ratio);
        }
    }

    @Override
    public String id() {
        return "targets";
    }

    @Override
    public void run(Study study, Page page) {
        page.heading(2, "A point target on one date");
        page.paragraph("""
                In the demo's scene, 1%% of the pixels are made 10 or 20 dB brighter on one date. The table gives their
                mean level above the true background after filtering at rank %d, in dB. An ideal filter keeps the
                target on its own date and leaves 0 dB on the others.""", RANK);
        Scores levels = new Scores();
        Scores detection = new Scores();
        for (long seed : study.seeds()) {
            DemoScene scene = new DemoScene(seed);
            for (int strength : STRENGTHS) {
                Targets targets = Targets.of(scene, strength);
                for (Despeckler method : Despeckler.all(RANK, seed, study.workers())) {
                    Cube filtered = method.filter().apply(targets.stack());
                    levels.add(method.name(), own(strength), targets.level(filtered, true));
                    levels.add(method.name(), others(strength), targets.level(filtered, false));
                }
                MoisFit fit =
                        MoisFit.of(targets.stack(), MoisFit.settings(RANK, seed).outputChange(true), study.workers());
                detection.add("+" + strength + " dB", "AUC of `change_score`", auc(targets, fit.band("change_score")));
                detection.add("+" + strength + " dB", "`change_index` right", hits(targets, fit.band("change_index")));
            }
        }
        levels.writeTo(page, "Filter", 1);
        page.paragraph(
                """
                The reconstruction is not the place to look for ships. Of a 20 dB target, %s keeps %.1f dB on its date,
                and it shifts the pixel's other dates by %+.1f dB; of a 10 dB target it keeps %.1f dB, and shifts the
                others by %+.1f dB. Look for such targets in `change_score` and `change_index` (`outputChange`), which
                compare the input with the reconstruction. Here they also meet the moving shoreline, which counts
                against them:""",
                Nmf.DEFAULT.name(),
                levels.mean(Nmf.DEFAULT.name(), own(20)),
                levels.mean(Nmf.DEFAULT.name(), others(20)),
                levels.mean(Nmf.DEFAULT.name(), own(10)),
                levels.mean(Nmf.DEFAULT.name(), others(10)));
        detection.writeTo(page, "Target", 3);
    }

    private static String own(int strength) {
        return "+" + strength + " dB: its date";
    }

    private static String others(int strength) {
        return "+" + strength + " dB: other dates";
    }

    /** The chance that a target scores above a pixel without one. */
    private static double auc(Targets targets, float[] scores) {
        double[] others = IntStream.range(0, scores.length)
                .filter(pixel -> !Float.isNaN(scores[pixel]) && Arrays.binarySearch(targets.pixels(), pixel) < 0)
                .mapToDouble(pixel -> scores[pixel])
                .sorted()
                .toArray();
        // The scores are floats, so the next double down is never among them, and a tie counts against the target.
        return Arrays.stream(targets.pixels())
                        .mapToDouble(pixel -> -Arrays.binarySearch(others, Math.nextDown((double) scores[pixel])) - 1)
                        .average()
                        .orElseThrow()
                / others.length;
    }

    private static double hits(Targets targets, float[] indices) {
        return IntStream.range(0, targets.pixels().length)
                .map(target -> indices[targets.pixels()[target]] == targets.date(target) + 1 ? 1 : 0)
                .average()
                .orElseThrow();
    }
}
