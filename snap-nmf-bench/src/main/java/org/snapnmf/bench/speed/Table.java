package org.snapnmf.bench.speed;

import java.util.Locale;

/** Prints a Markdown table to standard output, each row as soon as it has been measured. */
public final class Table {

    public Table(String... headings) {
        System.out.println();
        row(headings);
        System.out.println("| --- ".repeat(headings.length) + "|");
    }

    public void row(String... cells) {
        System.out.println("| " + String.join(" | ", cells) + " |");
    }

    public static String decimals(double value, int decimals) {
        return String.format(Locale.ROOT, "%." + decimals + "f", value);
    }
}
