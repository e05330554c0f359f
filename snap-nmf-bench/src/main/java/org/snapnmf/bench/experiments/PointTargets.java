package org.snapnmf.bench.experiments;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.snapnmf.mois.MoisSettings;
import org.snapnmf.raster.Window;
import org.snapnmf.simulation.DemoScene;

/** What each filter makes of a bright pixel that is there on one date, and whether the change bands find it. */
final class PointTargets implements Experiment {

    private static final int RANK = MoisSettings.DEFAULT_RANK;
    /** Water, shore, both crops and part of the town. */
    private static final Window PART = new Window(60, 120, 300, 240);

    private static final String OWN_DATE = ": its date";
    private static final String OTHER_DATES = ": others";

    /** How bright the targets are, and how many pixels apart. */
    private record Kind(String name, int decibels, int spacing) {}

    private static final List<Kind> KINDS =
            List.of(new Kind("+10 dB", 10, 10), new Kind("+20 dB", 20, 10), new Kind("rare +20 dB", 20, 60));

    /** Part of the demo's scene with a target every few pixels, on dates that take turns. */
    private record Targets(Cube stack, Cube background, int[] pixels) {

        static Targets of(DemoScene scene, Kind kind) {
            int spacing = kind.spacing();
            Cube stack = Cube.of(scene.stack(), PART);
            int[] pixels = IntStream.range(0, stack.pixels())
                    .filter(pixel -> pixel % stack.width() % spacing == spacing / 2)
                    .filter(pixel -> pixel / stack.width() % spacing == spacing / 2 && stack.isComplete(pixel))
                    .toArray();
            Targets targets = new Targets(stack, Cube.of(scene.truth(), PART), pixels);
            for (int target = 0; target < pixels.length; target++) {
                stack.values()[targets.date(target)][pixels[target]] *= (float) Math.pow(10, kind.decibels() / 10.0);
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
                In part of the demo's scene, single pixels are made 10 or 20 dB brighter on one date: 1 in 100, or for
                "rare" 1 in 3600. The table gives their mean level above the true background after filtering at rank
                %d, in dB. An ideal filter keeps the target on its own date and leaves 0 dB on the others.""", RANK);
        Scores levels = new Scores();
        Scores detection = new Scores();
        for (long seed : study.seeds()) {
            DemoScene scene = new DemoScene(seed);
            for (Kind kind : KINDS) {
                Targets targets = Targets.of(scene, kind);
                for (Despeckler method : Despeckler.all(RANK, seed, study.workers())) {
                    Cube filtered = method.filter().apply(targets.stack());
                    levels.add(method.name(), kind.name() + OWN_DATE, targets.level(filtered, true));
                    levels.add(method.name(), kind.name() + OTHER_DATES, targets.level(filtered, false));
                }
                MoisFit fit =
                        MoisFit.of(targets.stack(), MoisFit.settings(RANK, seed).outputChange(true), study.workers());
                detection.add(kind.name(), "AUC of `change_score`", auc(targets, fit.band("change_score")));
                detection.add(kind.name(), "`change_index` right", hits(targets, fit.band("change_index")));
            }
        }
        levels.writeTo(page, "Filter", 1);
        page.paragraph("""
                A low-rank reconstruction has no way to keep such a target. What the mixture takes for an outlier is
                removed as speckle. The rest goes into the pixel's weights, and shows as a ghost on other
                dates. With the defaults:""");
        page.bullets(KINDS.stream().map(kind -> outcome(kind, levels)).toList());
        page.paragraph("""
                So look for ships in `change_score` and `change_index` (`outputChange`), not in the reconstruction. The
                moving shoreline counts against them here.""");
        detection.writeTo(page, "Target", 3);
    }

    private static String outcome(Kind kind, Scores levels) {
        return String.format(
                Locale.ROOT,
                "a %s target keeps %.1f dB on its date, and shifts the pixel's other dates by %+.1f dB.",
                kind.name(),
                levels.mean(Nmf.DEFAULT.name(), kind.name() + OWN_DATE),
                levels.mean(Nmf.DEFAULT.name(), kind.name() + OTHER_DATES));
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
