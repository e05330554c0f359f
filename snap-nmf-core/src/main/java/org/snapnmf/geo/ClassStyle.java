package org.snapnmf.geo;

/**
 * The name and colour of a class, which depend on its index alone.
 *
 * @param rgb 0xRRGGBB
 */
public record ClassStyle(String name, int rgb) {}
