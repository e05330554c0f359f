/** Computes each block of a source or a result once, whatever SNAP's tile cache drops. Start at {@code BlockCache}. */
package org.snapnmf.op.internal.cache;
