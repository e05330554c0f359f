package org.snapnmf.ui.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The numbers behind a chart, as CSV (RFC 4180) in which no text can run as a spreadsheet formula.
 *
 * <p>Internal: public only because other packages of SNAP-NMF use it.
 */
public final class Table {

    private static final String FORMULA_STARTS = "=+-@\t\r";

    private final List<List<String>> rows = new ArrayList<>();

    public Table(List<String> header) {
        add(header);
    }

    /** Adds a row of texts followed by numbers. NaN is an empty cell. */
    public void add(List<String> texts, double... numbers) {
        List<String> row = new ArrayList<>();
        texts.forEach(text -> row.add(cell(text)));
        for (double number : numbers) {
            row.add(cell(number));
        }
        rows.add(row);
    }

    public String toCsv() {
        return rows.stream().map(row -> String.join(",", row) + "\r\n").collect(Collectors.joining());
    }

    private static String cell(double number) {
        if (Double.isNaN(number)) {
            return "";
        }
        return number == (long) number ? Long.toString((long) number) : Double.toString(number);
    }

    /** A semicolon is quoted too: it separates the cells for spreadsheets in many locales. */
    private static String cell(String text) {
        boolean formula = !text.isBlank()
                && (FORMULA_STARTS.indexOf(text.charAt(0)) >= 0
                        || FORMULA_STARTS.indexOf(text.strip().charAt(0)) >= 0);
        String inert = formula ? "'" + text : text;
        boolean quoted = inert.chars().anyMatch(c -> ",;\"\t\r\n".indexOf(c) >= 0);
        return quoted ? '"' + inert.replace("\"", "\"\"") + '"' : inert;
    }
}
