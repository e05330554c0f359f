/**
 * Learns from a spread of patches what no change looks like: the baseline ({@code Gains}, {@code Seasons}), how much
 * unchanged pixels vary around it ({@code NoiseFit}), and how rare each score is ({@code Calibration}). Start at
 * {@code ChangeFit}.
 */
package org.snapnmf.mois.internal.change.fit;
