/**
 * The fixed names of the output bands.
 */
package org.snapnmf.raster.internal;
