package org.snapnmf.op.internal.cache;

/**
 * How large SNAP's tile cache may be in a small heap. SNAP's usual tile is a little over 1 MB, and in a heap of up to
 * 4 GB Java's collector gives it 2 MB. So a full cache takes twice its size, and gpt's default of 512 MB fills -Xmx1g.
 */
public final class CacheBudget {

    private static final long LARGEST_SMALL_HEAP = 4L << 30;

    /** A cache of more than this share leaves less than a fifth of the heap. */
    private static final double FATAL_SHARE = 0.4;

    private CacheBudget() {}

    /** The capacity that was asked for, unless a source of this size would run out of memory with it. All in bytes. */
    public static long capacity(long asked, long heap, double source) {
        boolean fatal = heap <= LARGEST_SMALL_HEAP && Math.min(asked, source) > FATAL_SHARE * heap;
        return fatal ? heap / 4 : asked;
    }
}
