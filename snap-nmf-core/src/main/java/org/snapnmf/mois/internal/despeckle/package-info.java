/**
 * MoIS-Despeckle. Start at {@code DespeckleJob}, or at {@code DespeckleModel} to use the filter as part of another
 * method. {@code fit} measures the model, and {@code filter} applies it to a tile.
 */
package org.snapnmf.mois.internal.despeckle;
