package org.snapnmf.method.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.snapnmf.run.InputException;
import org.snapnmf.run.SafeFile;
import org.snapnmf.stack.InputScale;

/** The settings that every method takes, under the names of the operators' parameters. */
public record CommonSettings(
        List<String> sourceBandNames,
        InputScale inputScale,
        long randomSeed,
        Optional<Path> saveModelFile,
        Optional<Path> modelFile) {

    public static final long DEFAULT_RANDOM_SEED = 31_415;

    public static final CommonSettings DEFAULTS =
            new CommonSettings(List.of(), InputScale.AUTO, DEFAULT_RANDOM_SEED, Optional.empty(), Optional.empty());

    public CommonSettings {
        sourceBandNames = List.copyOf(sourceBandNames);
    }

    /** The same settings with other model files. Either may be null. */
    public CommonSettings withModelFiles(Path save, Path apply) {
        return new CommonSettings(
                sourceBandNames, inputScale, randomSeed, Optional.ofNullable(save), Optional.ofNullable(apply));
    }

    /** Refuses the scale that is not radar's. */
    public void requireRadarScale() {
        if (inputScale == InputScale.LINEAR) {
            throw new InputException("`inputScale` linear is for GeoNMF. Give auto, intensity, amplitude or db.");
        }
    }

    /** Refuses, before the work, a model file that cannot be written or would replace the one that is read. */
    public void requireSavable() {
        saveModelFile.ifPresent(file -> {
            SafeFile.requireWritable(file, "saveModelFile");
            if (modelFile.filter(model -> SafeFile.isSame(model, file)).isPresent()) {
                throw new InputException(
                        "`saveModelFile` and `modelFile` are both " + file + ". Give only one of them.");
            }
        });
    }
}
