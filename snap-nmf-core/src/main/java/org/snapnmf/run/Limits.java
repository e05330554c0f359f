package org.snapnmf.run;

import java.util.Locale;

/**
 * The largest input that is accepted, and the checks that refuse the rest before any work starts.
 *
 * <p>Internal: public only because other packages of SNAP-NMF use it.
 */
public final class Limits {

    /** Pixels along either side of a scene. */
    public static final int MAX_SIDE = 2_000_000;

    /** Bands that take part in one run. */
    public static final int MAX_BANDS = 2_000;

    public static final int MAX_RANK = 64;

    public static final int MAX_ITERATIONS = 100_000;

    /** The share of the heap that one piece of work may claim; the rest is for tiles and for the host. */
    private static final double HEAP_SHARE = 0.7;

    private Limits() {}

    /** Refuses a setting outside {@code min} to {@code max}, both allowed. */
    public static void requireRange(String parameter, long value, long min, long max) {
        if (value < min || value > max) {
            throw new InputException(
                    "`" + parameter + "` is " + value + ". Give a value from " + min + " to " + max + ".");
        }
    }

    /** Refuses a setting that is negative, infinite or not a number. */
    public static void requireNonNegative(String parameter, double value) {
        if (!(value >= 0 && value < Double.POSITIVE_INFINITY)) {
            throw new InputException("`" + parameter + "` is " + value + ". Give a finite value of 0 or more.");
        }
    }

    /**
     * Refuses work that will not fit in the heap.
     *
     * @param work what needs the memory, as the subject of a sentence
     * @param fix the setting that would help, as an order: "Raise `patchSize`"
     */
    public static void requireMemory(double bytes, String work, String fix) {
        long heap = Runtime.getRuntime().maxMemory();
        if (bytes > HEAP_SHARE * heap) {
            long needed = (long) Math.ceil(bytes / HEAP_SHARE / (1 << 20));
            throw new InputException(String.format(
                    Locale.ROOT,
                    "%s needs %d MB of memory, and Java has %d MB. %s, or give Java more (-Xmx%dm).",
                    work,
                    needed,
                    heap >> 20,
                    fix,
                    needed + needed / 10));
        }
    }
}
