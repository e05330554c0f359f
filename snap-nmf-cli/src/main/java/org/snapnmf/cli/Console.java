package org.snapnmf.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.run.Monitor;

/** Where a command speaks: results on standard output; notices and, on a terminal, a progress bar on standard error. */
final class Console implements Monitor, AutoCloseable {

    private static final Pattern PARAMETER = Pattern.compile("`([a-z][A-Za-z]*)`");
    private static final int BAR_CELLS = 30;
    private static final int STAGE_WIDTH = 36;
    private static final int LISTED_NAMES = 6;

    private final PrintWriter out;
    private final PrintWriter err;
    private final boolean terminal;
    private String shownStage = "";
    private int shownPercent;
    private int shownLength;

    Console(PrintWriter out, PrintWriter err, boolean terminal) {
        this.out = out;
        this.err = err;
        this.terminal = terminal;
    }

    /** The launcher says whether standard error is a terminal; Java knows that only of input and output together. */
    static boolean isTerminal() {
        String said = System.getProperty("snapnmf.terminal");
        return said != null ? Boolean.parseBoolean(said) : System.console() != null;
    }

    /** A message of the core in the command line's words: {@code `inputScale`} becomes {@code --input-scale}. */
    static String withFlags(String message) {
        String flagged = PARAMETER.matcher(message).replaceAll(found -> flag(found.group(1)));
        return printable(flagged.replace("(-Xmx", "(JAVA_OPTS=-Xmx"));
    }

    /** Without the control characters by which a name in a file could steer the terminal. */
    static String printable(String text) {
        StringBuilder plain = new StringBuilder(text.length());
        for (char c : text.toCharArray()) {
            plain.append(Character.isISOControl(c) && c != '\n' ? '?' : c);
        }
        return plain.toString();
    }

    private static String flag(String parameter) {
        return switch (parameter) {
            case "sourceBandNames" -> "--bands";
            case "roiMaskName" -> "--roi-mask";
            default -> {
                StringBuilder flag = new StringBuilder("--");
                for (char c : parameter.toCharArray()) {
                    flag.append(Character.isUpperCase(c) ? "-" : "").append(Character.toLowerCase(c));
                }
                yield flag.toString();
            }
        };
    }

    /** Prints one line of the result, with numbers in the same form in every locale. */
    synchronized void result(String format, Object... values) {
        eraseBar();
        out.println(printable(String.format(Locale.ROOT, format, values)));
    }

    /** Prints one line of a summary, with the values of all such lines in one column. */
    void field(String label, String value) {
        result("%-11s %s", label + ":", value);
    }

    /** The names of a few bands; of many, the first two and the last. */
    static String shortList(List<BandInfo> bands) {
        List<String> names = bands.stream().map(BandInfo::name).toList();
        return names.size() <= LISTED_NAMES
                ? String.join(", ", names)
                : names.get(0) + ", " + names.get(1) + " ... " + names.get(names.size() - 1);
    }

    synchronized void notices(List<String> notices) {
        eraseBar();
        for (String notice : notices) {
            err.println("Note: " + withFlags(notice));
        }
    }

    @Override
    public void progress(String stage, double fraction) {
        if (terminal) {
            draw(stage, (int) (100 * Math.max(0, Math.min(1, fraction))));
        }
    }

    /** Threads report out of order, so within a stage the bar only grows. */
    private synchronized void draw(String stage, int percent) {
        if (stage.equals(shownStage) && percent <= shownPercent) {
            return;
        }
        int filled = percent * BAR_CELLS / 100;
        String line = "[" + "#".repeat(filled) + "-".repeat(BAR_CELLS - filled) + "] " + percent + "% "
                + stage.substring(0, Math.min(stage.length(), STAGE_WIDTH));
        err.print("\r" + line + " ".repeat(Math.max(0, shownLength - line.length())));
        err.flush();
        shownStage = stage;
        shownPercent = percent;
        shownLength = line.length();
    }

    private void eraseBar() {
        if (shownLength > 0) {
            err.print("\r" + " ".repeat(shownLength) + "\r");
            err.flush();
            shownStage = "";
            shownLength = 0;
        }
    }

    @Override
    public synchronized void close() {
        eraseBar();
    }
}
