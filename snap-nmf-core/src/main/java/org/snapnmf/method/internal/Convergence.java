package org.snapnmf.method.internal;

import java.util.List;

/** What a chart of a fit shows. A loss may settle from above or from below, but its steps always shrink. */
public final class Convergence {

    /** The label of the logarithmic axis. */
    public static final String AXIS = "change of the loss";

    /** Extrapolated steps are uneven, so this many are averaged. */
    private static final int STEPS = 4;

    private Convergence() {}

    /** For each iteration, the mean size of the latest changes of the loss. NaN for the first, and where it is 0. */
    public static double[] changes(List<Double> losses) {
        double[] changes = new double[losses.size()];
        for (int i = 0; i < changes.length; i++) {
            int steps = Math.min(i, STEPS);
            double sum = 0;
            for (int j = i - steps; j < i; j++) {
                sum += Math.abs(losses.get(j + 1) - losses.get(j));
            }
            changes[i] = sum > 0 ? sum / steps : Double.NaN;
        }
        return changes;
    }
}
