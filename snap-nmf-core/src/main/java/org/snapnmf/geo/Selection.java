package org.snapnmf.geo;

import java.util.SplittableRandom;

/** Quickselect that carries an index along with each key, as the search trees need it. */
final class Selection {

    private Selection() {}

    /** Reorders a range so that no key before {@code k} is larger than {@code keys[k]}, and none after it smaller. */
    static void partition(double[] keys, int[] items, int from, int to, int k) {
        SplittableRandom random = new SplittableRandom(from);
        int low = from;
        int high = to - 1;
        while (low < high) {
            double pivot = keys[random.nextInt(low, high + 1)];
            int i = low;
            int j = high;
            while (i <= j) {
                while (keys[i] < pivot) {
                    i++;
                }
                while (keys[j] > pivot) {
                    j--;
                }
                if (i <= j) {
                    swap(keys, items, i++, j--);
                }
            }
            if (k <= j) {
                high = j;
            } else if (k >= i) {
                low = i;
            } else {
                return;
            }
        }
    }

    private static void swap(double[] keys, int[] items, int i, int j) {
        double key = keys[i];
        keys[i] = keys[j];
        keys[j] = key;
        int item = items[i];
        items[i] = items[j];
        items[j] = item;
    }
}
