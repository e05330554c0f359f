/**
 * The despeckling filter of one tile. {@code TileFilter} runs the steps: {@code LogTile} reads the logarithms,
 * {@code OutlierScreen} fills gaps and takes targets out, and {@code AxisFilter} filters each principal axis with
 * {@code WaveletShrinkage} and {@code NeighbourAverage}. {@code GroupModel} holds all that they know of the scene.
 *
 * <p>No step subsamples, and each has a finite reach. So a pixel's bits depend on its neighbourhood alone, never on
 * where a tile or the scene starts.
 */
package org.snapnmf.mois.internal.despeckle.filter;
