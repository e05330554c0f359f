package org.snapnmf.geo.internal.search;

/** Quickselect that carries an index along with each key, as the search trees need it. */
final class Quickselect {

    private Quickselect() {}

    /** A key in the order of the value, small enough to be subtracted from another. It drops the last two bits. */
    static long keyOf(double value) {
        long bits = Double.doubleToRawLongBits(value);
        return (bits ^ (bits >> 63 >>> 1)) >> 2;
    }

    /** Reorders a range so that no key before {@code k} is larger than {@code keys[k]}, and none after it smaller. */
    static void partition(long[] keys, int[] items, int from, int to, int k) {
        int low = from;
        int high = to - 1;
        for (long random = from; low < high; ) {
            random = random * 6364136223846793005L + 1442695040888963407L;
            swap(keys, items, low + (int) ((random >>> 33) * (high - low + 1) >>> 31), high);
            int split = splitAtLast(keys, items, low, high);
            if (split == k) {
                return;
            }
            low = split < k ? split + 1 : low;
            high = split < k ? high : split - 1;
        }
    }

    /** Has no branch on the keys, since none could be predicted. Keys that equal the pivot go to both sides in turn. */
    private static int splitAtLast(long[] keys, int[] items, int low, int high) {
        long pivot = keys[high];
        int split = low;
        for (int i = low; i < high; i++) {
            long below = keys[i] - pivot - (i & 1) >>> 63;
            swap(keys, items, i, split);
            split += (int) below;
        }
        swap(keys, items, split, high);
        return split;
    }

    private static void swap(long[] keys, int[] items, int i, int j) {
        long key = keys[i];
        keys[i] = keys[j];
        keys[j] = key;
        int item = items[i];
        items[i] = items[j];
        items[j] = item;
    }
}
