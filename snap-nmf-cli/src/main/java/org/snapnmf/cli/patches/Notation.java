package org.snapnmf.cli.patches;

import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The two ways of writing a number. Each uses the other's decimal mark, a space or an apostrophe for thousands. */
enum Notation {
    POINT('.', ','),
    COMMA(',', '.');

    private static final int LONGEST = 400;

    private final char mark;
    private final Pattern number;

    Notation(char mark, char thousands) {
        this.mark = mark;
        String whole = "[1-9]\\d{0,2}(?:[" + thousands + " '’]\\d{3}){1,12}|\\d+";
        String digits = "(?:" + whole + ")(?:[" + mark + "]\\d*)?|[" + mark + "]\\d+";
        number = Pattern.compile("([+-]?)(" + digits + ")([eE][+-]?\\d+)?( ?%)?");
    }

    char mark() {
        return mark;
    }

    /** The value of the text, or empty if it is no number in this notation. */
    OptionalDouble read(String text) {
        Matcher found = number.matcher(text);
        if (text.length() > LONGEST || !found.matches()) {
            return OptionalDouble.empty();
        }
        StringBuilder plain = new StringBuilder(found.group(1));
        for (char c : found.group(2).toCharArray()) {
            if (c == mark) {
                plain.append('.');
            } else if (c >= '0' && c <= '9') {
                plain.append(c);
            }
        }
        plain.append(found.group(3) == null ? "" : found.group(3));
        double value = Double.parseDouble(plain.toString());
        return OptionalDouble.of(found.group(4) == null ? value : value / 100);
    }
}
