/**
 * Fits the despeckler's model. {@code PatchSample} reads a spread of patches, and {@code GroupFit} measures on them the
 * {@code NoiseFloor}, the {@code TemporalAxes}, the speckle's {@code Variogram} and its {@code Tails}.
 */
package org.snapnmf.mois.internal.despeckle.fit;
