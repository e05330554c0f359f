package org.snapnmf.geo;

import java.util.List;
import java.util.Objects;
import org.snapnmf.run.Limits;
import org.snapnmf.stack.InputScale;

/** What the user can choose about a GeoNMF run, under the names of the gpt parameters. Immutable and valid. */
public final class GeoSettings {

    public static final int DEFAULT_CLUSTER_COUNT = 8;
    public static final int DEFAULT_PATCH_SIZE = 8;
    public static final int DEFAULT_RANK = 0;
    public static final double DEFAULT_FEATURE_WEIGHT = 0.15;
    public static final double DEFAULT_GEO_WEIGHT = 6;
    public static final int DEFAULT_FEATURE_NEIGHBOURS = 5;
    public static final int DEFAULT_GEO_NEIGHBOURS = 8;
    public static final double DEFAULT_GEO_RADIUS = 0;
    public static final int DEFAULT_MAX_ITERATIONS = 200;
    public static final double DEFAULT_TOLERANCE = 1e-3;
    public static final long DEFAULT_RANDOM_SEED = 31415;

    /** The classes and a no-data value fit in one byte. */
    public static final int MAX_CLUSTER_COUNT = 255;

    public static final int MAX_PATCH_SIZE = 1024;
    public static final int MAX_FEATURE_NEIGHBOURS = 30;
    public static final int MAX_GEO_NEIGHBOURS = 100;

    /** Far past the point where the data stops counting, and far from overflow. */
    private static final int MAX_WEIGHT = 1_000_000;

    private final List<String> sourceBandNames;
    private final InputScale inputScale;
    private final int clusterCount;
    private final int patchSize;
    private final Features features;
    private final int rank;
    private final double featureWeight;
    private final double geoWeight;
    private final int featureNeighbours;
    private final int geoNeighbours;
    private final double geoRadius;
    private final GeoLinks geoLinks;
    private final int maxIterations;
    private final double tolerance;
    private final long randomSeed;
    private final boolean outputFactors;

    private GeoSettings(Builder builder) {
        sourceBandNames = builder.sourceBandNames;
        inputScale = builder.inputScale;
        clusterCount = builder.clusterCount;
        patchSize = builder.patchSize;
        features = builder.features;
        rank = builder.rank;
        featureWeight = builder.featureWeight;
        geoWeight = builder.geoWeight;
        featureNeighbours = builder.featureNeighbours;
        geoNeighbours = builder.geoNeighbours;
        geoRadius = builder.geoRadius;
        geoLinks = builder.geoLinks;
        maxIterations = builder.maxIterations;
        tolerance = builder.tolerance;
        randomSeed = builder.randomSeed;
        outputFactors = builder.outputFactors;
    }

    public static Builder builder() {
        return new Builder();
    }

    /** Names or patterns; none for the factors of an earlier run, or else each image once. */
    public List<String> sourceBandNames() {
        return sourceBandNames;
    }

    public InputScale inputScale() {
        return inputScale;
    }

    public int clusterCount() {
        return clusterCount;
    }

    /** The side of a patch, in pixels. */
    public int patchSize() {
        return patchSize;
    }

    public Features features() {
        return features;
    }

    /** The number of factors; 0 for six, or for one a feature where there are fewer. */
    public int rank() {
        return rank;
    }

    /** λ₁, the weight of the feature graph. */
    public double featureWeight() {
        return featureWeight;
    }

    /** λ₂, the weight of the geographic graph. At 0, positions play no part. */
    public double geoWeight() {
        return geoWeight;
    }

    public int featureNeighbours() {
        return featureNeighbours;
    }

    /** Patches that tie with the last of these are linked too. */
    public int geoNeighbours() {
        return geoNeighbours;
    }

    /** In metres, or in pixels without a geocoding; 0 to follow the patch spacing. */
    public double geoRadius() {
        return geoRadius;
    }

    public GeoLinks geoLinks() {
        return geoLinks;
    }

    public int maxIterations() {
        return maxIterations;
    }

    /** The fit ends when an iteration takes less than this share off the objective. */
    public double tolerance() {
        return tolerance;
    }

    public long randomSeed() {
        return randomSeed;
    }

    public boolean outputFactors() {
        return outputFactors;
    }

    /** Starts from the defaults. */
    public static final class Builder {

        private List<String> sourceBandNames = List.of();
        private InputScale inputScale = InputScale.AUTO;
        private int clusterCount = DEFAULT_CLUSTER_COUNT;
        private int patchSize = DEFAULT_PATCH_SIZE;
        private Features features = Features.QUANTILES;
        private int rank = DEFAULT_RANK;
        private double featureWeight = DEFAULT_FEATURE_WEIGHT;
        private double geoWeight = DEFAULT_GEO_WEIGHT;
        private int featureNeighbours = DEFAULT_FEATURE_NEIGHBOURS;
        private int geoNeighbours = DEFAULT_GEO_NEIGHBOURS;
        private double geoRadius = DEFAULT_GEO_RADIUS;
        private GeoLinks geoLinks = GeoLinks.WEIGHTED;
        private int maxIterations = DEFAULT_MAX_ITERATIONS;
        private double tolerance = DEFAULT_TOLERANCE;
        private long randomSeed = DEFAULT_RANDOM_SEED;
        private boolean outputFactors;

        private Builder() {}

        public Builder sourceBandNames(List<String> value) {
            sourceBandNames = List.copyOf(value);
            return this;
        }

        public Builder inputScale(InputScale value) {
            inputScale = Objects.requireNonNull(value, "inputScale");
            return this;
        }

        public Builder clusterCount(int value) {
            clusterCount = value;
            return this;
        }

        public Builder patchSize(int value) {
            patchSize = value;
            return this;
        }

        public Builder features(Features value) {
            features = Objects.requireNonNull(value, "features");
            return this;
        }

        public Builder rank(int value) {
            rank = value;
            return this;
        }

        public Builder featureWeight(double value) {
            featureWeight = value;
            return this;
        }

        public Builder geoWeight(double value) {
            geoWeight = value;
            return this;
        }

        public Builder featureNeighbours(int value) {
            featureNeighbours = value;
            return this;
        }

        public Builder geoNeighbours(int value) {
            geoNeighbours = value;
            return this;
        }

        public Builder geoRadius(double value) {
            geoRadius = value;
            return this;
        }

        public Builder geoLinks(GeoLinks value) {
            geoLinks = Objects.requireNonNull(value, "geoLinks");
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

        public Builder outputFactors(boolean value) {
            outputFactors = value;
            return this;
        }

        /** Refuses a value that is out of range, with an {@link org.snapnmf.run.InputException}. */
        public GeoSettings build() {
            Limits.requireRange("clusterCount", clusterCount, 2, MAX_CLUSTER_COUNT);
            Limits.requireRange("patchSize", patchSize, 1, MAX_PATCH_SIZE);
            Limits.requireRange("rank", rank, 0, Limits.MAX_RANK);
            requireWeight("featureWeight", featureWeight);
            requireWeight("geoWeight", geoWeight);
            Limits.requireRange("featureNeighbours", featureNeighbours, 1, MAX_FEATURE_NEIGHBOURS);
            Limits.requireRange("geoNeighbours", geoNeighbours, 1, MAX_GEO_NEIGHBOURS);
            Limits.requireNonNegative("geoRadius", geoRadius);
            Limits.requireRange("maxIterations", maxIterations, 1, Limits.MAX_ITERATIONS);
            Limits.requireNonNegative("tolerance", tolerance);
            return new GeoSettings(this);
        }

        private static void requireWeight(String parameter, double weight) {
            Limits.requireNonNegative(parameter, weight);
            Limits.requireRange(parameter, (long) Math.ceil(weight), 0, MAX_WEIGHT);
        }
    }
}
