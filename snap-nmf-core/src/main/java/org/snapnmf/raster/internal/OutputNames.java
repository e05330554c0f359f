package org.snapnmf.raster.internal;

import java.util.regex.Pattern;

/** The band names that graphs and scripts rely on. */
public final class OutputNames {

    public static final String CLASS_INDICES = "class_indices";
    public static final String CHANGE_SCORE = "change_score";
    public static final String CHANGE_INDEX = "change_index";
    public static final String CHANGE_CLASS = "change_class";
    public static final String CHANGE_SIGNIFICANCE = "change_significance";
    public static final String CHANGE_START = "change_start";
    public static final String CHANGE_END = "change_end";
    public static final String CHANGE_DB = "change_db";

    private static final String FACTOR = "factor_";

    /** The band pattern that chooses all factors. */
    public static final String ALL_FACTORS = FACTOR + "*";

    /** Other operators may append to a name, as Terrain-Correction appends a polarisation. */
    private static final Pattern FACTOR_NAME = Pattern.compile(FACTOR + "\\d+(_.*)?");

    private OutputNames() {}

    /** The name of a factor that is counted from 0. */
    public static String factor(int index) {
        return FACTOR + (index + 1);
    }

    public static boolean isFactor(String name) {
        return FACTOR_NAME.matcher(name).matches();
    }

    /** Whether a band has this name, or this name with something appended by another operator. */
    public static boolean isNamed(String band, String name) {
        return band.equals(name) || band.startsWith(name + "_");
    }

    public static String noise(String band) {
        return "noise_" + band;
    }
}
