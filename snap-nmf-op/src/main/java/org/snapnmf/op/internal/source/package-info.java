/** Reads the bands of SNAP's products for the core, each by the shortest way. Start at {@code SourceBand}. */
package org.snapnmf.op.internal.source;
