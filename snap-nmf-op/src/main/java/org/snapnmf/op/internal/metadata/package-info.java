/** A product's metadata: the record of a run ({@code RunRecord}), and what SNAP's radar tools keep there. */
package org.snapnmf.op.internal.metadata;
