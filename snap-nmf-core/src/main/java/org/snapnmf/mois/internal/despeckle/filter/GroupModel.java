package org.snapnmf.mois.internal.despeckle.filter;

/**
 * The model of M bands that are filtered together. The filter works on ln((x + noiseFloor) / level) / spread, in which
 * the speckle is equally strong in all bands and at all brightnesses.
 *
 * @param noiseFloor the thermal noise that was subtracted from the intensities x
 * @param levels {@code [band]}
 * @param spreads {@code [band]}: the standard deviation of its log speckle, over that of the typical band
 * @param axes {@code [axis][band]}: M orthonormal axes, the strongest first
 * @param sceneVariances {@code [axis]}: the variance over the scene, with a little of the speckle's
 * @param localVariances {@code [axis]}: the variance around the background, speckle included
 * @param backgroundWeight from 0 to 1: how far a value follows the values around it. Used with heavy tails only.
 */
public record GroupModel(
        double noiseFloor,
        double[] levels,
        double[] spreads,
        double[][] axes,
        double[] sceneVariances,
        double[] localVariances,
        double backgroundWeight,
        Speckle speckle) {

    /** More bands would gain little, while the memory of a tile and the time for a value grow with them. */
    public static final int MAX_BANDS = 48;

    public int bands() {
        return levels.length;
    }

    /** How far a band's logarithm must lie above its mean to be a target, in nepers. */
    double targetContrast(int band) {
        return StrictMath.log(speckle.targetRatios()[band]) + speckle.variance() * spreads[band] * spreads[band] / 2;
    }
}
