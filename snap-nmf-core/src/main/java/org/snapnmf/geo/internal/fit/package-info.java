/**
 * The graph-regularised factorisation, and k-means on its factors. Start at {@code Clustering}.
 */
package org.snapnmf.geo.internal.fit;
