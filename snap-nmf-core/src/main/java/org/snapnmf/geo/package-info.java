/**
 * GeoNMF: classes from what patches show and where they lie. Start at {@code GeoJob} for a scene, or at {@code
 * ScatteredPatches} for chips and tables.
 *
 * <p>The steps lie in {@code internal}, each using only those before it: {@code table}, {@code patch}, {@code search},
 * {@code graph}, {@code fit}, {@code pixel} and {@code map}. The operator and the command line start at {@code
 * internal.map.ClassMapJob}, which adds pixel resolution and saved models.
 */
package org.snapnmf.geo;
