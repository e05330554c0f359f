/**
 * The one interface to pixels, {@code Raster}, which sources and results both implement.
 */
package org.snapnmf.raster;
