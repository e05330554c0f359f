/**
 * The GPF operators. Each is its own parameters and a call that plans a job of the core. Start at {@code
 * FittingOperator}, which holds the shared parameters and the life cycle. Pixels go from {@link
 * org.snapnmf.op.ProductRaster} through the core's result to {@code internal.output}.
 */
package org.snapnmf.op;
