package org.snapnmf.mois.internal.change.scan;

import org.snapnmf.method.internal.Tile;

/**
 * A tile with its intensities.
 *
 * @param values [band][pixel], covering the tile's outer window
 */
public record Patch(Tile tile, float[][] values) {}
