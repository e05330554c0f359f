package org.snapnmf.mois.internal.change.scan;

import java.util.stream.IntStream;

/**
 * The runs of dates that are tested: all that last to the end, and about seven others for each date. A long run hardly
 * differs from the same run shifted by a date, so lengths and starts are spaced in proportion to the dates
 * inside or outside the run, whichever are fewer.
 *
 * <p>No run starts on the first date: it would be the same test as the run of all later dates. Model files hold a
 * number for each run, so the list is part of their format.
 */
public final class Runs {

    /** Taken off z² of a run that ends early. Lasting changes are few to test and common on the ground. */
    private static final float PASSING_PENALTY = 5;

    private final int dates;
    private final int[] starts;
    private final int[] ends;

    public Runs(int dates) {
        this.dates = dates;
        IntStream.Builder first = IntStream.builder();
        IntStream.Builder last = IntStream.builder();
        for (int start = 1; start < dates; start++) {
            first.add(start);
            last.add(dates);
        }
        for (int length = 1; length < dates - 1; length += spacing(length)) {
            for (int start = 1; start + length < dates; start += spacing(length)) {
                first.add(start);
                last.add(start + length);
            }
        }
        starts = first.build().toArray();
        ends = last.build().toArray();
    }

    private int spacing(int length) {
        return Math.max(1, Math.min(length, dates - length) / 3);
    }

    public int dates() {
        return dates;
    }

    public int count() {
        return starts.length;
    }

    public int start(int run) {
        return starts[run];
    }

    public int end(int run) {
        return ends[run];
    }

    float penalty(int end) {
        return end == dates ? 0 : PASSING_PENALTY;
    }
}
