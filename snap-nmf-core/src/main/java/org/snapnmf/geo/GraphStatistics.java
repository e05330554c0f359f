package org.snapnmf.geo;

/**
 * The shape of one of the two graphs. A graph whose weight is 0 is not built, and has no links.
 *
 * @param links pairs of linked patches
 * @param meanDegree links of one patch, on average
 * @param isolatedPatches patches with no link
 */
public record GraphStatistics(long links, double meanDegree, int isolatedPatches) {}
