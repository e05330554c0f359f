package org.snapnmf.bench.experiments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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

    /** Level 2 is an experiment, and level 3 a part of one. */
    void heading(int level, String text) {
        markdown.append("#".repeat(level)).append(' ').append(text).append("\n\n");
    }

    /** Adds a paragraph, formatted as by {@link String#format} and wrapped anew. */
    void paragraph(String format, Object... values) {
        markdown.append(wrap(String.format(Locale.ROOT, format, values), "")).append("\n\n");
    }

    void bullets(List<String> items) {
        items.forEach(item -> markdown.append("- ").append(wrap(item, "  ")).append('\n'));
        markdown.append('\n');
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

    void skipped(String dataSet) {
        skipped.add(dataSet);
        paragraph("*Not run on `%s`: the data folder does not hold it.*", dataSet);
    }

    Set<String> skippedDataSets() {
        return Collections.unmodifiableSet(skipped);
    }

    void write(Path file) throws IOException {
        Path chartFolder = Files.createDirectories(file.resolveSibling(CHART_FOLDER));
        charts.forEach((name, svg) -> SafeFile.writeText(chartFolder.resolve(name + ".svg"), svg));
        SafeFile.writeText(file, markdown.toString().stripTrailing() + "\n");
    }

    private void row(List<String> cells) {
        markdown.append("| ").append(String.join(" | ", cells)).append(" |\n");
    }

    /** Breaks only before a word that starts with a letter, since "3." or "-" would start a list. */
    private static String wrap(String text, String indent) {
        StringBuilder out = new StringBuilder();
        int column = indent.length();
        for (String word : text.strip().split("\\s+(?=[\\p{L}`(])")) {
            String piece = word.replaceAll("\\s+", " ");
            if (!out.isEmpty()) {
                boolean full = column + 1 + piece.length() > LINE_LENGTH;
                out.append(full ? "\n" + indent : " ");
                column = full ? indent.length() : column + 1;
            }
            out.append(piece);
            column += piece.length();
        }
        return out.toString();
    }
}
