package org.snapnmf.run;

import java.util.concurrent.CancellationException;

/** Hears of a run's progress and may cancel it. Any thread may call it. */
@FunctionalInterface
public interface Monitor {

    /** Shows nothing and never cancels. */
    Monitor NONE = (stage, fraction) -> {};

    /** Reports the present stage, such as "Fitting", and the share of the whole work that is done, from 0 to 1. */
    void progress(String stage, double fraction);

    default boolean isCancelled() {
        return false;
    }

    /** Reports progress, and throws {@link CancellationException} if the user has cancelled. */
    default void step(String stage, double fraction) {
        if (isCancelled()) {
            throw new CancellationException("The run was cancelled.");
        }
        progress(stage, fraction);
    }

    /** A monitor for the part of the work between two fractions of this one. */
    default Monitor part(double from, double to) {
        Monitor whole = this;
        return new Monitor() {
            @Override
            public void progress(String stage, double fraction) {
                whole.progress(stage, from + fraction * (to - from));
            }

            @Override
            public boolean isCancelled() {
                return whole.isCancelled();
            }
        };
    }
}
