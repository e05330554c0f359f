/**
 * The vectorised loops that solve a block of pixels under fixed signatures. Start at {@code PixelSolver}. Arrays
 * are {@code [band][pixel]} or {@code [factor][pixel]}, so that one pixel takes one SIMD lane.
 */
package org.snapnmf.mois.internal.kernel;
