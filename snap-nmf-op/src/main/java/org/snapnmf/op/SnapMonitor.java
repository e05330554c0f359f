package org.snapnmf.op;

import com.bc.ceres.core.ProgressMonitor;
import java.util.function.Function;
import org.snapnmf.run.Monitor;

/** Shows the core's progress on a progress monitor of SNAP's, and passes its Cancel button on. */
public final class SnapMonitor implements Monitor {

    private static final int STEPS = 1000;

    private final ProgressMonitor target;
    private String shownStage = "";
    private int shownSteps;

    private SnapMonitor(ProgressMonitor target) {
        this.target = target;
    }

    /** Runs the work as one task of the monitor, which is done afterwards whatever the outcome. */
    public static <T> T run(ProgressMonitor target, String task, Function<Monitor, T> work) {
        target.beginTask(task, STEPS);
        try {
            return work.apply(new SnapMonitor(target));
        } finally {
            target.done();
        }
    }

    @Override
    public synchronized void progress(String stage, double fraction) {
        if (!stage.equals(shownStage)) {
            shownStage = stage;
            target.setSubTaskName(stage);
        }
        int steps = (int) (Math.min(fraction, 1) * STEPS);
        if (steps > shownSteps) {
            target.worked(steps - shownSteps);
            shownSteps = steps;
        }
    }

    @Override
    public boolean isCancelled() {
        return target.isCanceled();
    }
}
