package org.snapnmf.report;

import java.util.Set;
import org.snapnmf.run.internal.Numbers;

/** An HTML or SVG element. All text and all attribute values are escaped here, so a user's words never become markup. */
final class Element {

    private static final Set<String> VOID_TAGS = Set.of("img", "meta");
    private static final Set<String> INLINE_TAGS = Set.of("code", "span", "strong", "td", "th", "title");

    private final String tag;
    private final StringBuilder attributes = new StringBuilder();
    private final StringBuilder content = new StringBuilder();

    Element(String tag) {
        this.tag = tag;
    }

    static Element of(String tag, String text) {
        return new Element(tag).text(text);
    }

    Element set(String name, String value) {
        attributes.append(' ').append(name).append("=\"");
        escape(value, attributes);
        attributes.append('"');
        return this;
    }

    /** Sets a length in pixels. */
    Element set(String name, double value) {
        return set(name, pixels(value));
    }

    Element text(String text) {
        escape(text, content);
        return this;
    }

    /** Appends the child as it is now. */
    Element add(Element child) {
        content.append(child);
        return this;
    }

    static String pixels(double value) {
        return Numbers.fixed(value, 1).replace(".0", "");
    }

    @Override
    public String toString() {
        String closed = VOID_TAGS.contains(tag) ? "/>" : ">" + content + "</" + tag + ">";
        return "<" + tag + attributes + closed + (INLINE_TAGS.contains(tag) ? "" : "\n");
    }

    private static void escape(String text, StringBuilder out) {
        text.codePoints().forEach(c -> {
            switch (c) {
                case '&' -> out.append("&amp;");
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '"' -> out.append("&quot;");
                default -> out.appendCodePoint(isAllowed(c) ? c : 0xfffd);
            }
        });
    }

    /** The characters that XML 1.0 can hold. */
    private static boolean isAllowed(int c) {
        return c == '\n' || c == '\t' || c >= ' ' && c < 0xd800 || c >= 0xe000 && c < 0xfffe || c > 0xffff;
    }
}
