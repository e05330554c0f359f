package org.snapnmf.mois.internal.despeckle.filter;

/**
 * What the filter assumes of the speckle.
 *
 * @param looks the equivalent number of looks of the typical band
 * @param variance of the logarithm, after outliers are screened
 * @param correlationX between pixels 1, 2, ... columns apart, and 0 beyond
 * @param correlationY likewise for rows
 * @param targetRatios {@code [band]}: a value that is this many times its estimate is a target
 * @param heavyTails whether the speckle is a narrow distribution mixed with a wide one
 */
public record Speckle(
        double looks,
        double variance,
        double[] correlationX,
        double[] correlationY,
        double[] targetRatios,
        boolean heavyTails) {}
