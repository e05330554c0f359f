/**
 * From pixels to the feature matrix, {@code [feature][patch]}. Start at {@code PatchReader}, then {@code
 * FeatureTable}.
 */
package org.snapnmf.geo.internal.patch;
