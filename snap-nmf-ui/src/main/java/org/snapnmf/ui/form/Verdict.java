package org.snapnmf.ui.form;

import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.run.InputException;
import org.snapnmf.run.SafeFile;

/**
 * What a form says about its values before a run.
 *
 * @param message names parameters as the core does, in backticks
 * @param hints by parameter name, a few words to show beside its field
 */
record Verdict(boolean mistake, String message, Map<String, String> hints) {

    static final String NO_SOURCE = "Choose a source product. In Graph Builder, connect this node and press Validate.";

    /** Bands are named until there are this many letters, which leaves room for the files. */
    private static final int NAMES_LENGTH = 20;

    /** Checks the values, and with a source also how they fit it. */
    static Verdict of(MethodForm method, Values values, Optional<Source> source) {
        try {
            method.settings(values);
            for (String output : List.of(Field.SAVE_MODEL, Field.REPORT)) {
                Optional.ofNullable(values.path(output)).ifPresent(file -> SafeFile.requireWritable(file, output));
            }
            String files = values.outputFiles().stream()
                    .map(file -> (Files.exists(file) ? "\nReplaces " : "\nWrites ") + file)
                    .collect(Collectors.joining());
            if (source.isEmpty()) {
                return new Verdict(false, NO_SOURCE + files, Map.of());
            }
            source.get().roi(values.text(Field.MASK));
            MethodForm.Preview preview = method.preview(values, source.get().raster());
            return new Verdict(false, describe(preview) + files, preview.hints());
        } catch (InputException e) {
            return mistake(e.getMessage());
        }
    }

    static Verdict mistake(String message) {
        return new Verdict(true, message, Map.of());
    }

    /** The parameter that a mistake names first. */
    Optional<String> culprit() {
        return mistake ? Messages.firstParameter(message) : Optional.empty();
    }

    private static String describe(MethodForm.Preview preview) {
        List<BandInfo> output = preview.output();
        StringBuilder names = new StringBuilder(output.get(0).name());
        int named = 1;
        while (named < output.size() && names.length() < NAMES_LENGTH) {
            names.append(", ").append(output.get(named++).name());
        }
        String more = named < output.size() ? " and " + (output.size() - named) + " more" : "";
        int count = preview.input().size();
        return "Reads " + count + (count == 1 ? " band" : " bands") + ". Writes " + names + more + ".";
    }
}
