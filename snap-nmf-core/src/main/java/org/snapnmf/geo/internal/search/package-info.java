/**
 * Nearest neighbours: exact on the ground ({@code KdTree}), approximate in feature space ({@code
 * NeighbourDescent}).
 */
package org.snapnmf.geo.internal.search;
