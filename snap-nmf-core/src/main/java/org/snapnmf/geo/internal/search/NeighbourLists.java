package org.snapnmf.geo.internal.search;

import java.util.Arrays;

/**
 * For each point, the nearest points seen so far, nearest first. An entry packs the squared distance, the point and a
 * mark into one long. Threads may work on different points at once.
 */
public final class NeighbourLists {

    private static final long EMPTY = (long) Float.floatToRawIntBits(Float.POSITIVE_INFINITY) << 32 | 0xfffffffeL;

    private final long[] entries;
    private final int length;

    public NeighbourLists(int count, int length) {
        this.entries = new long[Math.multiplyExact(count, length)];
        this.length = length;
        Arrays.fill(entries, EMPTY);
    }

    public int length() {
        return length;
    }

    /** The point at a rank of a list, or -1 where the list is not full. */
    public int neighbour(int owner, int rank) {
        return (int) entries[owner * length + rank] >> 1;
    }

    float squaredDistance(int owner, int rank) {
        return Float.intBitsToFloat((int) (entries[owner * length + rank] >> 32));
    }

    /** What a candidate must beat. */
    public float bound(int owner) {
        return squaredDistance(owner, length - 1);
    }

    void markAll(int owner) {
        for (int at = owner * length; at < (owner + 1) * length; at++) {
            entries[at] |= 1;
        }
    }

    /** Returns the nearest point that is marked and takes its mark, or returns -1. New entries are marked. */
    int takeMarked(int owner) {
        for (int at = owner * length; at < (owner + 1) * length; at++) {
            if ((entries[at] & 1) != 0) {
                entries[at]--;
                return (int) entries[at] >> 1;
            }
        }
        return -1;
    }

    public void offer(int owner, int candidate, float squaredDistance) {
        if (squaredDistance < bound(owner)) {
            insert(owner * length, (long) Float.floatToRawIntBits(squaredDistance) << 32 | candidate << 1 | 1);
        }
    }

    private void insert(int first, long entry) {
        int last = first + length - 1;
        int at = first;
        for (int i = first; i < last; i++) {
            long difference = (entries[i] | 1) - entry;
            if (difference == 0) {
                return;
            }
            at += (int) (difference >>> 63);
        }
        for (int i = last; i > at; i--) {
            entries[i] = entries[i - 1];
        }
        entries[at] = entry;
    }

    /** The same entries in longer lists. */
    NeighbourLists widen(int longer) {
        int count = entries.length / length;
        NeighbourLists out = new NeighbourLists(count, longer);
        for (int owner = 0; owner < count; owner++) {
            for (int rank = 0; rank < length; rank++) {
                out.entries[owner * longer + rank] = entries[owner * length + rank];
            }
        }
        return out;
    }
}
