package org.snapnmf.ui.form;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.snapnmf.method.internal.CommonSettings;
import org.snapnmf.run.Choices;
import org.snapnmf.stack.InputScale;

/**
 * One parameter of an operator, as its form shows it. The label and the tool tip come from the operator.
 *
 * @param name the parameter's name in gpt
 * @param initial the default, as gpt writes it; empty for none
 * @param choices the words that a {@link Kind#CHOICE} offers
 * @param hint a few words beside the control, such as what 0 means
 * @param idle tells the values with which the parameter has no effect
 */
record Field(String name, Kind kind, String initial, List<String> choices, String hint, Predicate<Values> idle) {

    static final String BANDS = "sourceBandNames";
    static final String MASK = "roiMaskName";
    static final String SCALE = "inputScale";
    static final String SEED = "randomSeed";
    static final String MODEL = "modelFile";
    static final String SAVE_MODEL = "saveModelFile";
    static final String REPORT = "reportFile";

    enum Kind {
        TEXT,
        MASK,
        NUMBER,
        CHOICE,
        FLAG,
        FILE_TO_READ,
        FILE_TO_WRITE
    }

    private Field(String name, Kind kind, String initial, List<String> choices) {
        this(name, kind, initial, choices, "", values -> false);
    }

    static Field bands() {
        return empty(BANDS, Kind.TEXT);
    }

    static Field mask() {
        return empty(MASK, Kind.MASK).forFit();
    }

    /** The input scale of a method that takes only backscatter. */
    static Field radarScale() {
        Field all = choice(SCALE, InputScale.AUTO);
        List<String> radar = all.choices.stream()
                .filter(word -> !word.equals(InputScale.LINEAR.id()))
                .toList();
        return new Field(SCALE, Kind.CHOICE, all.initial, radar);
    }

    static Field seed() {
        return number(SEED, CommonSettings.DEFAULT_RANDOM_SEED).forFit();
    }

    /** The files that every operator takes. */
    static Stream<Field> files() {
        return Stream.of(
                empty(MODEL, Kind.FILE_TO_READ),
                empty(SAVE_MODEL, Kind.FILE_TO_WRITE),
                empty(REPORT, Kind.FILE_TO_WRITE));
    }

    static Field number(String name, Number initial) {
        return new Field(name, Kind.NUMBER, initial.toString(), List.of());
    }

    static Field choice(String name, Enum<?> initial) {
        List<String> choices = Arrays.stream(initial.getDeclaringClass().getEnumConstants())
                .map(Choices::id)
                .toList();
        return new Field(name, Kind.CHOICE, Choices.id(initial), choices);
    }

    static Field flag(String name, boolean initial) {
        return new Field(name, Kind.FLAG, Boolean.toString(initial), List.of());
    }

    /** A field without a default. */
    static Field empty(String name, Kind kind) {
        return new Field(name, kind, "", List.of());
    }

    Field withHint(String words) {
        return new Field(name, kind, initial, choices, words, idle);
    }

    Field idleWhen(Predicate<Values> condition) {
        return new Field(name, kind, initial, choices, hint, idle.or(condition));
    }

    /** For a parameter that has no effect when a saved model is applied. */
    Field forFit() {
        return idleWhen(values -> !values.text(MODEL).isEmpty());
    }

    boolean isFile() {
        return kind == Kind.FILE_TO_READ || kind == Kind.FILE_TO_WRITE;
    }
}
