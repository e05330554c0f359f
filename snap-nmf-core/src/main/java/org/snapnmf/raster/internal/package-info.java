/**
 * What the rasters of all methods share: the fixed names of the output bands, the arithmetic of windows, and a base
 * for a raster that is computed from another.
 */
package org.snapnmf.raster.internal;
