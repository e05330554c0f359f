package org.snapnmf.ui.form;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.snapnmf.method.internal.CommonSettings;
import org.snapnmf.run.InputException;
import org.snapnmf.stack.InputScale;

/** The texts of a form by parameter name, read as gpt reads them. Text of the wrong kind is an InputException. */
record Values(Map<String, String> texts) {

    /** How SNAP writes a comma inside one item of a list. */
    private static final String ESCAPED_COMMA = "\\u002C";

    String text(String name) {
        return texts.get(name).strip();
    }

    int whole(String name) {
        return parse(name, Integer::valueOf, "a whole number below 2 billion");
    }

    long seed(String name) {
        return parse(name, Long::valueOf, "a whole number of at most 18 digits");
    }

    double real(String name) {
        return parse(name, Double::valueOf, "a number such as 0.5, with a decimal point");
    }

    OptionalDouble optionalReal(String name) {
        return text(name).isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(real(name));
    }

    /** False also for a text that is no number. */
    boolean isZero(String name) {
        return text(name).matches("0+\\.?0*");
    }

    boolean flag(String name) {
        return Boolean.parseBoolean(text(name));
    }

    /** Null for an empty text. */
    Path path(String name) {
        try {
            return text(name).isEmpty() ? null : Path.of(text(name));
        } catch (InvalidPathException e) {
            throw new InputException("`" + name + "` is not a path (" + e.getReason() + "). Choose a file.", e);
        }
    }

    CommonSettings common() {
        return new CommonSettings(
                split(text(Field.BANDS)),
                InputScale.parse(text(Field.SCALE)),
                seed(Field.SEED),
                Optional.ofNullable(path(Field.SAVE_MODEL)),
                Optional.ofNullable(path(Field.MODEL)));
    }

    /** The model and the report that a run would write. */
    List<Path> outputFiles() {
        return Stream.of(Field.SAVE_MODEL, Field.REPORT)
                .map(this::path)
                .filter(Objects::nonNull)
                .toList();
    }

    static List<String> split(String list) {
        return Arrays.stream(list.split(","))
                .map(item -> item.strip().replace(ESCAPED_COMMA, ","))
                .filter(item -> !item.isEmpty())
                .toList();
    }

    static String join(List<String> items) {
        return items.stream().map(item -> item.replace(",", ESCAPED_COMMA)).collect(Collectors.joining(","));
    }

    private <T> T parse(String name, Function<String, T> parser, String wanted) {
        String text = text(name);
        try {
            return parser.apply(text);
        } catch (NumberFormatException e) {
            throw new InputException("`" + name + "` is \"" + text + "\". Give " + wanted + ".", e);
        }
    }
}
