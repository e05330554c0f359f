package org.snapnmf.ui.internal;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The words under which a user sees an operator's parameters. They come from the operator's descriptor.
 *
 * @param labels by parameter name
 * @param descriptions by parameter name
 */
public record Captions(Map<String, String> labels, Map<String, String> descriptions) {

    /** For use without SNAP, which has the descriptors. Each parameter is shown under its name, spelt as words. */
    public static final Captions NONE = new Captions(Map.of(), Map.of());

    /** How the core's messages name a parameter. */
    public static final Pattern PARAMETER = Pattern.compile("`(\\w+)`");

    public String label(String parameter) {
        String words = parameter.replaceAll("(?=\\p{Upper})", " ").strip().toLowerCase(Locale.ROOT);
        return labels.getOrDefault(parameter, Character.toUpperCase(words.charAt(0)) + words.substring(1));
    }

    public String description(String parameter) {
        return descriptions.getOrDefault(parameter, label(parameter));
    }

    /** Puts labels in place of the parameter names in a message of the core. */
    public String relabel(String message) {
        return PARAMETER
                .matcher(message)
                .replaceAll(match -> Matcher.quoteReplacement('"' + label(match.group(1)) + '"'));
    }
}
