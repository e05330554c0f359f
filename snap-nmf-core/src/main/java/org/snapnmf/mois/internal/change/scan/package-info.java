/**
 * The test of MoIS-Change on one piece of a scene. {@code TrackResiduals} takes the baseline out of each pixel,
 * {@code WindowSums} sums the rest over windows and dates, {@code RunSearch} finds each window's best run of dates,
 * {@code PixelScore} decides which windows speak for a pixel, and {@code RunEstimate} dates and measures its change.
 * Start at {@code Scanner}.
 *
 * <p>A plane is a flat array that holds a piece and its margin row by row. A run from {@code start} to {@code end}
 * counts dates from 0 and leaves {@code end} out.
 */
package org.snapnmf.mois.internal.change.scan;
