/**
 * The sparse feature graph and geographic graph. Start at {@code PatchGraphs}.
 */
package org.snapnmf.geo.internal.graph;
