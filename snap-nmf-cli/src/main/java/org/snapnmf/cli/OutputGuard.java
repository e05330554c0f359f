package org.snapnmf.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.snapnmf.run.InputException;
import org.snapnmf.run.SafeFile;

/** Checks the files that a run will write before it starts: none may be an input, another output, or in the way. */
final class OutputGuard {

    private final List<Path> inputs;
    private final boolean overwrite;
    private final Map<String, Path> claimed = new LinkedHashMap<>();

    OutputGuard(List<Path> inputs, boolean overwrite) {
        this.inputs = inputs;
        this.overwrite = overwrite;
    }

    /** Refuses the target, under the name of its parameter, unless writing it is possible and loses nothing. */
    void claim(String parameter, Path target) {
        String subject = "`" + parameter + "` " + target;
        for (Path input : inputs) {
            if (SafeFile.isSame(input, target)) {
                throw new InputException(subject + " is also an input of this run. Give another name.");
            }
        }
        for (Map.Entry<String, Path> other : claimed.entrySet()) {
            if (SafeFile.isSame(other.getValue(), target)) {
                throw new InputException(subject + " is also `" + other.getKey() + "`. Give each its own name.");
            }
        }
        SafeFile.requireWritable(target, parameter);
        if (!overwrite && Files.exists(target)) {
            throw new InputException(subject + " exists. Add `overwrite` to replace it, or give another name.");
        }
        claimed.put(parameter, target);
    }
}
