package org.snapnmf.bench.experiments;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.snapnmf.mois.MoisSettings;
import org.snapnmf.mois.internal.despeckle.DespeckleJob;
import org.snapnmf.mois.internal.despeckle.DespeckleSettings;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;
import org.snapnmf.stack.Roi;

/** A way to take the speckle out of stacks. It gets them all at once, so that gpt starts only once. */
record Despeckler(String name, UnaryOperator<List<Cube>> filter) {

    static final String OURS = "MoIS-Despeckle";
    static final String RECONSTRUCTION = "MoIS-NMF reconstruction";

    /** It is slow, so it gets only the first seed. */
    static final String MULOG = "SNAP 14, MuLoG";

    private static final String MULTI_TEMPORAL = "Multi-Temporal-Speckle-Filter";

    /** All that are compared. */
    static List<Despeckler> all(Study study, Page page) {
        List<Despeckler> all = new ArrayList<>(List.of(each("no filter", stack -> stack)));
        snapDefault(study, page).ifPresent(tool -> all.add(new Despeckler("SNAP, default", tool::apply)));
        study.snap(MULTI_TEMPORAL, "<numLooksStr>4</numLooksStr>", page)
                .ifPresent(tool -> all.add(new Despeckler("SNAP, 4 looks", tool::apply)));
        study.snap(
                        MULTI_TEMPORAL,
                        "<filter>Boxcar</filter><filterSizeX>7</filterSizeX><filterSizeY>7</filterSizeY>",
                        page)
                .ifPresent(tool -> all.add(new Despeckler("SNAP, boxcar", tool::apply)));
        study.muLog(page).ifPresent(tool -> all.add(new Despeckler(MULOG, tool::apply)));
        all.add(each(
                RECONSTRUCTION,
                stack -> MoisFit.of(stack, MoisFit.settings(MoisSettings.DEFAULT_RANK, 1), study.workers())
                        .reconstruction()));
        all.add(each(OURS, stack -> ours(stack, study.workers())));
        return all;
    }

    static Optional<SnapTool> snapDefault(Study study, Page page) {
        return study.snap(MULTI_TEMPORAL, "", page);
    }

    static Cube ours(Cube stack, Workers workers) {
        return Cube.of(DespeckleJob.plan(stack.raster(), DespeckleSettings.defaults(Study.common(1)))
                .run(Roi.none(), workers, Monitor.NONE));
    }

    private static Despeckler each(String name, UnaryOperator<Cube> filter) {
        return new Despeckler(name, stacks -> stacks.stream().map(filter).toList());
    }
}
