package org.snapnmf.mois.internal.despeckle.filter;

/**
 * The model of M bands that are filtered together. The filter works on ln((x + noiseFloor) / level).
 *
 * @param noiseFloor the thermal noise that was subtracted from the intensities x
 * @param levels {@code [band]}
 * @param axes {@code [axis][band]}: M orthonormal principal axes, the strongest first
 * @param sceneVariances {@code [axis]}: the variance over the scene, speckle included
 * @param localVariances {@code [axis]}: the variance around the local median, speckle included
 */
public record GroupModel(
        double noiseFloor,
        double[] levels,
        double[][] axes,
        double[] sceneVariances,
        double[] localVariances,
        Speckle speckle) {

    /** More bands would gain little, while the memory of a tile and the time for a value grow with them. */
    public static final int MAX_BANDS = 48;

    public int bands() {
        return levels.length;
    }
}
