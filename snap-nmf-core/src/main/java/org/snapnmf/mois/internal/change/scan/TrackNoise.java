package org.snapnmf.mois.internal.change.scan;

/**
 * How much the unchanged pixels of a track vary. A scale is the standard deviation of {@link WindowSums#z}.
 *
 * @param wide the scale of the 5 × 5 window for each of the {@link Runs}
 * @param narrow the same for the 3 × 3 window
 * @param typicalWide the median of {@code wide} over the runs that the track sees
 * @param typicalNarrow the same for {@code narrow}
 * @param roughness the median of {@link TrackEvidence#roughness}
 */
public record TrackNoise(float[] wide, float[] narrow, float typicalWide, float typicalNarrow, float roughness) {}
