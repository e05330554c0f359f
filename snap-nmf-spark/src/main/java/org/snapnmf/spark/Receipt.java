package org.snapnmf.spark;

import java.util.Arrays;
import java.util.stream.Collectors;

/**
 * What is known of a finished tile without reading it.
 *
 * @param bytes the size of its file; 0 for a tile without data, which has none
 * @param sums its share of the summary's {@link org.snapnmf.method.internal.Tally}; empty if it has none
 */
record Receipt(long bytes, double[] sums) {

    private static final String END = " end";

    boolean hasData() {
        return bytes > 0;
    }

    /** Whether the text was stored whole, which a loss of power may prevent. */
    static boolean isWhole(String text) {
        return text.endsWith(END);
    }

    static Receipt parse(String text) {
        String[] words = text.split(" ");
        return new Receipt(
                Long.parseLong(words[0]),
                Arrays.stream(words, 1, words.length - 1)
                        .mapToDouble(Double::parseDouble)
                        .toArray());
    }

    String text() {
        return Arrays.stream(sums).mapToObj(sum -> " " + sum).collect(Collectors.joining("", "" + bytes, END));
    }
}
