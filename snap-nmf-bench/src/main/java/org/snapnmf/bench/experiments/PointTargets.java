package org.snapnmf.bench.experiments;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.snapnmf.mois.MoisSettings;
import org.snapnmf.raster.internal.OutputNames;
import org.snapnmf.simulation.DemoScene;

/** What each filter makes of a bright pixel that is there on one date, and whether the change bands find it. */
final class PointTargets implements Experiment {

    private static final int RANK = MoisSettings.DEFAULT_RANK;
    private static final String OWN_DATE = ": its date";
    private static final String OTHER_DATES = ": others";

    /** How bright the targets are, and how many pixels apart. */
    private record Kind(String name, int decibels, int spacing) {}

    private static final List<Kind> KINDS = List.of(new Kind("+10 dB", 10, 17), new Kind("+20 dB", 20, 17));

    /** Part of the demo's scene with a target every few pixels, on dates that take turns. */
    private record Targets(Cube stack, Cube background, int[] pixels) {

        static Targets of(DemoScene scene, Kind kind) {
            int spacing = kind.spacing();
            Cube stack = Cube.of(scene.stack(), Despeckling.COAST);
            int[] pixels = IntStream.range(0, stack.pixels())
                    .filter(pixel -> pixel % stack.width() % spacing == spacing / 2)
                    .filter(pixel -> pixel / stack.width() % spacing == spacing / 2 && stack.isComplete(pixel))
                    .toArray();
            Targets targets = new Targets(stack, Cube.of(scene.truth(), Despeckling.COAST), pixels);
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
        page.heading(3, "A point target on one date");
        page.paragraph("""
                On the coast, one pixel in 289 is made 10 or 20 dB brighter on one date. The table gives the targets' mean
                level above the true background after filtering, in dB. An ideal filter keeps a target on its own date and
                leaves 0 dB on the others.""");
        List<Trial> trials = new ArrayList<>();
        Scores detection = new Scores();
        for (long seed : study.seeds()) {
            DemoScene scene = new DemoScene(seed);
            for (Kind kind : KINDS) {
                Targets targets = Targets.of(scene, kind);
                Map<String, ToDoubleFunction<Cube>> measures = new LinkedHashMap<>();
                measures.put(kind.name() + OWN_DATE, filtered -> targets.level(filtered, true));
                measures.put(kind.name() + OTHER_DATES, filtered -> targets.level(filtered, false));
                trials.add(new Trial(targets.stack(), measures));
                MoisFit fit =
                        MoisFit.of(targets.stack(), MoisFit.settings(RANK, seed).outputChange(true), study.workers());
                IntPredicate target = pixel -> Arrays.binarySearch(targets.pixels(), pixel) >= 0;
                double auc = new Detection(fit.band(OutputNames.CHANGE_SCORE), target, target.negate()).auc();
                detection.add(kind.name(), "AUC of `change_score`", auc);
                detection.add(kind.name(), "`change_index` right", hits(targets, fit.band(OutputNames.CHANGE_INDEX)));
            }
        }
        Trial.run(trials, Despeckler.all(study, page)).writeTo(page, "Filter", 1);
        page.paragraph("MoIS-NMF's `outputChange` searches for such targets. The moving shore counts against it here.");
        detection.writeTo(page, "Target", 3);
    }

    private static double hits(Targets targets, float[] indices) {
        return IntStream.range(0, targets.pixels().length)
                .map(target -> indices[targets.pixels()[target]] == targets.date(target) + 1 ? 1 : 0)
                .average()
                .orElseThrow();
    }
}
