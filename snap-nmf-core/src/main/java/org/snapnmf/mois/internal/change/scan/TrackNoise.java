package org.snapnmf.mois.internal.change.scan;

/**
 * How much the unchanged pixels of a track vary. A scale is the standard deviation of {@link WindowSums#z}.
 *
 * @param narrow the scale of the 3 × 3 window for each of the {@link Runs}
 * @param wide the same for the 5 × 5 window
 * @param broad the same for {@link WindowSums#broadZ}
 * @param typicalNarrow the median of {@code narrow} over the runs that the track sees
 * @param typicalWide the same for {@code wide}
 * @param roughness the median of {@link TrackEvidence#roughness}
 */
public record TrackNoise(
        float[] narrow, float[] wide, float[] broad, float typicalNarrow, float typicalWide, float roughness) {}
