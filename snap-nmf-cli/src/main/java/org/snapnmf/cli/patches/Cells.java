package org.snapnmf.cli.patches;

import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the text of one cell can mean. */
final class Cells {

    private static final Set<String> MISSING = Set.of(
            "",
            "-",
            "--",
            "?",
            ".",
            "na",
            "n/a",
            "n.a.",
            "<na>",
            "nan",
            "-nan",
            "null",
            "none",
            "nodata",
            "inf",
            "+inf",
            "-inf",
            "infinity",
            "-infinity",
            "#n/a",
            "#nv",
            "#div/0!",
            "#num!",
            "#value!");

    private static final String PART = "(\\d{1,3}(?:[.,]\\d+)?)";

    /** Degrees, and perhaps minutes and seconds, with a sign or a hemisphere before or after them. */
    private static final Pattern ANGLE = Pattern.compile("([NSEW+-]?) ?" + PART + "(?: ?[°º˚: ] ?(?:" + PART
            + "(?: ?['′’: ] ?(?:" + PART + " ?(?:[\"″”]|'')?)?)?)?)? ?([NSEW]?)");

    private static final int LONGEST_QUOTE = 40;

    private Cells() {}

    /** Without the blanks around it, of any kind. */
    static String trim(String cell) {
        return cell.replace('\u00a0', ' ')
                .replace('\u202f', ' ')
                .replace("\u200b", "")
                .strip();
    }

    /** A trimmed cell without what spreadsheets add to keep a number as text, and with a plain minus in front. */
    static String bare(String cell) {
        String text = cell.replace('\u2212', '-').replace('\u2013', '-');
        if (text.length() > 2 && text.startsWith("=\"") && text.endsWith("\"")) {
            return text.substring(2, text.length() - 1);
        }
        if (text.length() > 1 && text.endsWith("-") && !text.startsWith("-")) {
            return "-" + text.substring(0, text.length() - 1);
        }
        if (text.startsWith("(") && text.endsWith(")")) {
            return "-" + text.substring(1, text.length() - 1);
        }
        return text.startsWith("'") ? text.substring(1) : text;
    }

    static boolean isMissing(String bare) {
        return MISSING.contains(bare.toLowerCase(Locale.ROOT));
    }

    /**
     * Reads degrees. A coordinate has no thousands, so a comma is always its decimal mark.
     *
     * @param hemispheres the positive one's letter and the negative one's
     */
    static OptionalDouble degrees(String bare, String hemispheres) {
        OptionalDouble plain = Notation.POINT.read(bare.replace(',', '.'));
        if (plain.isPresent() && !bare.endsWith("%")) {
            return plain;
        }
        Matcher angle = ANGLE.matcher(bare.toUpperCase(Locale.ROOT));
        if (!angle.matches()) {
            return OptionalDouble.empty();
        }
        String side = angle.group(1) + angle.group(5);
        double minutes = part(angle.group(3));
        double seconds = part(angle.group(4));
        if (side.length() > 1 || !(hemispheres + "+-").contains(side) || minutes >= 60 || seconds > 60) {
            return OptionalDouble.empty();
        }
        double size = part(angle.group(2)) + minutes / 60 + seconds / 3600;
        return OptionalDouble.of(side.equals("-") || side.equals(hemispheres.substring(1)) ? -size : size);
    }

    private static double part(String text) {
        return text == null ? 0 : Double.parseDouble(text.replace(',', '.'));
    }

    /** For a message. */
    static String quote(String cell) {
        return '"' + (cell.length() > LONGEST_QUOTE ? cell.substring(0, LONGEST_QUOTE) + "..." : cell) + '"';
    }
}
