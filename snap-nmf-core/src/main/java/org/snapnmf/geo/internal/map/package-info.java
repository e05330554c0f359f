/**
 * GeoNMF as the operator, the command line and Spark drive it. Start at {@code ClassMapJob}. At pixel resolution it fits
 * a {@code MapModel} on a {@code SceneSample}, and {@code PixelMap} applies that tile by tile.
 */
package org.snapnmf.geo.internal.map;
