package org.snapnmf.mois;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.snapnmf.method.internal.CommonSettings;
import org.snapnmf.run.InputException;
import org.snapnmf.run.Limits;
import org.snapnmf.stack.InputScale;

/** The settings of a MoIS-NMF run, under the names of the operator's parameters. Immutable. */
public final class MoisSettings {

    public static final int DEFAULT_RANK = 3;
    public static final int DEFAULT_MIXTURE_COMPONENTS = 2;
    public static final int DEFAULT_SAMPLE_SIZE = 30_000;
    public static final int DEFAULT_MAX_ITERATIONS = 200;
    public static final double DEFAULT_TOLERANCE = 1e-5;
    public static final long DEFAULT_RANDOM_SEED = CommonSettings.DEFAULT_RANDOM_SEED;

    /** The highest rank that is scored unless the user asks for another. */
    public static final int DEFAULT_MAX_RANK = 8;

    static final int MAX_MIXTURE_COMPONENTS = 16;
    private static final int MIN_SAMPLE_SIZE = 100;

    private final Builder values;

    private MoisSettings(Builder values) {
        this.values = values;
    }

    public static Builder builder() {
        return new Builder();
    }

    public List<String> sourceBandNames() {
        return values.sourceBandNames;
    }

    public InputScale inputScale() {
        return values.inputScale;
    }

    public int rank() {
        return values.rank;
    }

    public Divergence divergence() {
        return values.divergence;
    }

    public int mixtureComponents() {
        return values.mixtureComponents;
    }

    public ShapeEstimator shapeEstimator() {
        return values.shapeEstimator;
    }

    /** Pixels that the model is fitted on; 0 for all. */
    public int sampleSize() {
        return values.sampleSize;
    }

    public int maxIterations() {
        return values.maxIterations;
    }

    /** The fit ends when an iteration changes the loss by less than this share; 0 runs all iterations. */
    public double tolerance() {
        return values.tolerance;
    }

    public long randomSeed() {
        return values.randomSeed;
    }

    /** Whether the factors are solved from the despeckled stack. The signatures are fitted on the raw one. */
    public boolean despeckle() {
        return values.despeckle;
    }

    public boolean outputReconstruction() {
        return values.outputReconstruction;
    }

    public boolean outputNoise() {
        return values.outputNoise;
    }

    public boolean outputChange() {
        return values.outputChange;
    }

    public Optional<Path> saveModelFile() {
        return Optional.ofNullable(values.saveModelFile);
    }

    public Optional<Path> modelFile() {
        return Optional.ofNullable(values.modelFile);
    }

    CommonSettings common() {
        return new CommonSettings(sourceBandNames(), inputScale(), randomSeed(), saveModelFile(), modelFile());
    }

    /** Starts from the defaults. */
    public static final class Builder {

        private List<String> sourceBandNames = List.of();
        private InputScale inputScale = InputScale.AUTO;
        private int rank = DEFAULT_RANK;
        private Divergence divergence = Divergence.MOIS;
        private int mixtureComponents = DEFAULT_MIXTURE_COMPONENTS;
        private ShapeEstimator shapeEstimator = ShapeEstimator.CORRECTED;
        private int sampleSize = DEFAULT_SAMPLE_SIZE;
        private int maxIterations = DEFAULT_MAX_ITERATIONS;
        private double tolerance = DEFAULT_TOLERANCE;
        private long randomSeed = DEFAULT_RANDOM_SEED;
        private boolean despeckle;
        private boolean outputReconstruction;
        private boolean outputNoise;
        private boolean outputChange;
        private Path saveModelFile;
        private Path modelFile;

        private Builder() {}

        /** Internal: takes the settings that all methods share. */
        public Builder common(CommonSettings common) {
            return sourceBandNames(common.sourceBandNames())
                    .inputScale(common.inputScale())
                    .randomSeed(common.randomSeed())
                    .saveModelFile(common.saveModelFile().orElse(null))
                    .modelFile(common.modelFile().orElse(null));
        }

        public Builder sourceBandNames(List<String> patterns) {
            sourceBandNames = List.copyOf(patterns);
            return this;
        }

        public Builder inputScale(InputScale value) {
            inputScale = Objects.requireNonNull(value);
            return this;
        }

        public Builder rank(int value) {
            rank = value;
            return this;
        }

        public Builder divergence(Divergence value) {
            divergence = Objects.requireNonNull(value);
            return this;
        }

        public Builder mixtureComponents(int value) {
            mixtureComponents = value;
            return this;
        }

        public Builder shapeEstimator(ShapeEstimator value) {
            shapeEstimator = Objects.requireNonNull(value);
            return this;
        }

        public Builder sampleSize(int value) {
            sampleSize = value;
            return this;
        }

        public Builder maxIterations(int value) {
            maxIterations = value;
            return this;
        }

        public Builder tolerance(double value) {
            tolerance = value;
            return this;
        }

        public Builder randomSeed(long value) {
            randomSeed = value;
            return this;
        }

        public Builder despeckle(boolean value) {
            despeckle = value;
            return this;
        }

        public Builder outputReconstruction(boolean value) {
            outputReconstruction = value;
            return this;
        }

        public Builder outputNoise(boolean value) {
            outputNoise = value;
            return this;
        }

        public Builder outputChange(boolean value) {
            outputChange = value;
            return this;
        }

        /** Where the model is written, or null. */
        public Builder saveModelFile(Path file) {
            saveModelFile = file;
            return this;
        }

        /** The model to apply instead of fitting one, or null. It overrules the settings of the fit. */
        public Builder modelFile(Path file) {
            modelFile = file;
            return this;
        }

        /** Refuses, with an {@link InputException}, what is wrong whatever the source. */
        public MoisSettings build() {
            Limits.requireRange("rank", rank, 1, Limits.MAX_RANK);
            Limits.requireRange("mixtureComponents", mixtureComponents, 1, MAX_MIXTURE_COMPONENTS);
            Limits.requireRange("maxIterations", maxIterations, 1, Limits.MAX_ITERATIONS);
            Limits.requireNonNegative("tolerance", tolerance);
            if (sampleSize != 0 && sampleSize < MIN_SAMPLE_SIZE) {
                throw new InputException("`sampleSize` is " + sampleSize + ". Give at least " + MIN_SAMPLE_SIZE
                        + " pixels, or 0 for all.");
            }
            MoisSettings settings = new MoisSettings(copy());
            settings.common().requireRadarScale();
            return settings;
        }

        private Builder copy() {
            return new Builder()
                    .sourceBandNames(sourceBandNames)
                    .inputScale(inputScale)
                    .rank(rank)
                    .divergence(divergence)
                    .mixtureComponents(mixtureComponents)
                    .shapeEstimator(shapeEstimator)
                    .sampleSize(sampleSize)
                    .maxIterations(maxIterations)
                    .tolerance(tolerance)
                    .randomSeed(randomSeed)
                    .despeckle(despeckle)
                    .outputReconstruction(outputReconstruction)
                    .outputNoise(outputNoise)
                    .outputChange(outputChange)
                    .saveModelFile(saveModelFile)
                    .modelFile(modelFile);
        }
    }
}
