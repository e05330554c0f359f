package org.snapnmf.ui.form;

import java.util.Arrays;
import java.util.List;
import org.snapnmf.run.Choices;
import org.snapnmf.stack.InputScale;

/**
 * One parameter of an operator, as its form shows it.
 *
 * @param name the parameter's name in gpt
 * @param initial the default, as gpt writes it; empty for none
 * @param choices the words that a {@link Kind#CHOICE} offers
 * @param hint a few words beside the control, such as what 0 means
 */
record Field(String name, String label, String tip, Kind kind, String initial, List<String> choices, String hint) {

    static final String BANDS = "sourceBandNames";
    static final String MASK = "roiMaskName";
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

    static Field bands() {
        String tip = "Names or patterns, separated by commas, such as VV or Sigma0_VH_*. Empty for the default bands.";
        return new Field(BANDS, "Source bands", tip, Kind.TEXT, "", List.of(), "");
    }

    static Field mask() {
        String tip = "The model is learned inside this mask and then applied to the whole scene.";
        return new Field(MASK, "ROI mask", tip, Kind.MASK, "", List.of(), "");
    }

    static Field inputScale(InputScale initial) {
        return choice("inputScale", "Input scale", initial, "What the values are. auto goes by unit, name and values.");
    }

    static Field maxIterations(int initial) {
        return number("maxIterations", "Max. iterations", initial, "The fit ends here at the latest.");
    }

    static Field tolerance(double initial) {
        return number("tolerance", "Tolerance", initial, "The fit ends when an iteration gains less than this share.");
    }

    static Field randomSeed(long initial) {
        return number("randomSeed", "Random seed", initial, "The same seed gives the same result.");
    }

    static Field report() {
        return fileToWrite(REPORT, "Report", "An HTML file to write a report on the run to.");
    }

    static Field number(String name, String label, Number initial, String tip) {
        return new Field(name, label, tip, Kind.NUMBER, initial.toString(), List.of(), "");
    }

    static Field choice(String name, String label, Enum<?> initial, String tip) {
        List<String> choices = Arrays.stream(initial.getDeclaringClass().getEnumConstants())
                .map(Choices::id)
                .toList();
        return new Field(name, label, tip, Kind.CHOICE, Choices.id(initial), choices, "");
    }

    static Field flag(String name, String label, boolean initial, String tip) {
        return new Field(name, label, tip, Kind.FLAG, Boolean.toString(initial), List.of(), "");
    }

    static Field fileToRead(String name, String label, String tip) {
        return new Field(name, label, tip, Kind.FILE_TO_READ, "", List.of(), "");
    }

    static Field fileToWrite(String name, String label, String tip) {
        return new Field(name, label, tip, Kind.FILE_TO_WRITE, "", List.of(), "");
    }

    Field without(String choice) {
        List<String> rest =
                choices.stream().filter(word -> !word.equals(choice)).toList();
        return new Field(name, label, tip, kind, initial, rest, hint);
    }

    Field withHint(String words) {
        return new Field(name, label, tip, kind, initial, choices, words);
    }
}
