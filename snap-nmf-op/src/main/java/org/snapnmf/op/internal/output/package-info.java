/** Lays out an operator's target product and fills its tiles. Start at {@code Target}. */
package org.snapnmf.op.internal.output;
