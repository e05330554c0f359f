package org.snapnmf.ui.form;

import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.snapnmf.run.InputException;

/** Puts the core's messages, which name parameters in backticks, before a user who sees labels. */
public final class Messages {

    private static final Pattern PARAMETER = Pattern.compile("`(\\w+)`");

    private Messages() {}

    /** The message of the cause that the user can mend, however deeply it is wrapped. Empty for a fault of ours. */
    public static Optional<String> forUser(Throwable failure) {
        return Stream.iterate(failure, cause -> cause != null, Throwable::getCause)
                .filter(cause -> cause instanceof InputException || cause instanceof UncheckedIOException)
                .findFirst()
                .map(Throwable::getMessage);
    }

    static Optional<String> firstParameter(String message) {
        return PARAMETER.matcher(message).results().findFirst().map(match -> match.group(1));
    }

    /** Shows each parameter under its label in the forms. */
    public static String withLabels(String message) {
        return PARAMETER
                .matcher(message)
                .replaceAll(match -> Matcher.quoteReplacement('"' + label(match.group(1)) + '"'));
    }

    private static String label(String parameter) {
        Stream<Field> fields = Stream.of(new MoisMethod(), new GeoMethod())
                .flatMap(method -> Stream.concat(method.basicFields().stream(), method.advancedFields().stream()));
        return Stream.concat(Stream.of(Field.bands()), fields)
                .filter(field -> field.name().equals(parameter))
                .map(Field::label)
                .findFirst()
                .orElse(parameter);
    }
}
