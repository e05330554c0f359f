package org.snapnmf.bench.experiments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.snapnmf.run.SafeFile;

/** The results page in Markdown, with its charts. Nothing reaches the disk until all experiments have run. */
final class Page {

    private static final int LINE_LENGTH = 120;
    private static final String CHART_FOLDER = "charts";

    private final StringBuilder markdown = new StringBuilder();
    private final Map<String, String> charts = new LinkedHashMap<>();
    private final Set<String> skipped = new TreeSet<>();
    private final List<List<String>> headlines = new ArrayList<>();
    private int headlinesAt;

    /** Level 2 is a part of the page, and level 3 an experiment. */
    void heading(int level, String text) {
        markdown.append("#".repeat(level)).append(' ').append(text).append("\n\n");
    }

    /** Adds a paragraph, formatted as by {@link String#format} and wrapped anew. */
    void paragraph(String format, Object... values) {
        markdown.append(wrap(String.format(Locale.ROOT, format, values))).append("\n\n");
    }

    void command(String line) {
        markdown.append("    ").append(line).append("\n\n");
    }

    void table(List<String> header, List<List<String>> rows) {
        row(header);
        row(Collections.nCopies(header.size(), "---"));
        for (List<String> cells : rows) {
            if (cells.size() != header.size()) {
                throw new IllegalArgumentException(cells + " does not fit under " + header);
            }
            row(cells);
        }
        markdown.append('\n');
    }

    /** Shows a chart, which is kept as {@code charts/<name>.svg}. */
    void chart(String name, String alternativeText, String svg) {
        if (charts.putIfAbsent(name, svg) != null) {
            throw new IllegalArgumentException("Two charts are named " + name);
        }
        markdown.append("![" + alternativeText + "](" + CHART_FOLDER + "/" + name + ".svg)\n\n");
    }

    /** Says once that a data set or a peer is missing. */
    void skipped(String name) {
        if (skipped.add(name)) {
            paragraph("*Not run: `%s` is missing.*", name);
        }
    }

    Set<String> skipped() {
        return Collections.unmodifiableSet(skipped);
    }

    /** Marks the place of the table that {@link #headline} fills. */
    void headlinesGoHere() {
        headlinesAt = markdown.length();
    }

    void headline(String task, Scores.Comparison comparison) {
        headlines.add(List.of(task, comparison.own(), comparison.rival(), comparison.verdict()));
    }

    void write(Path file) throws IOException {
        Path chartFolder = Files.createDirectories(file.resolveSibling(CHART_FOLDER));
        charts.forEach((name, svg) -> SafeFile.writeText(chartFolder.resolve(name + ".svg"), svg));
        Page top = new Page();
        if (!headlines.isEmpty()) {
            top.table(List.of("Task and measure", "SNAP-NMF", "The best other method", "We"), headlines);
        }
        String text =
                new StringBuilder(markdown).insert(headlinesAt, top.markdown).toString();
        SafeFile.writeText(file, text.stripTrailing() + "\n");
    }

    private void row(List<String> cells) {
        markdown.append("| ").append(String.join(" | ", cells)).append(" |\n");
    }

    /** Breaks only before a word that starts with a letter, since "3." or "-" would start a list. */
    private static String wrap(String text) {
        StringBuilder out = new StringBuilder();
        int column = 0;
        for (String word : text.strip().split("\\s+(?=[\\p{L}`(])")) {
            String piece = word.replaceAll("\\s+", " ");
            if (!out.isEmpty()) {
                boolean full = column + 1 + piece.length() > LINE_LENGTH;
                out.append(full ? "\n" : " ");
                column = full ? 0 : column + 1;
            }
            out.append(piece);
            column += piece.length();
        }
        return out.toString();
    }
}
