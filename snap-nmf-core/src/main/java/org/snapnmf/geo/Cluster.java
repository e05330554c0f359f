package org.snapnmf.geo;

/**
 * One class of a result. Classes are numbered from 0 by falling size.
 *
 * @param rgb 0xRRGGBB
 * @param pixels the valid pixels of its patches; a row of a table counts as one
 */
public record Cluster(String name, int rgb, int patches, long pixels) {}
