/**
 * From the bands of a source to the linear values that a method works on. {@link org.snapnmf.stack.BandChoice} chooses
 * bands and joins frames without reading a pixel. {@link org.snapnmf.stack.Stack} then surveys a few blocks, decides
 * each band's scale, and hides undeclared fill. {@link org.snapnmf.stack.BandName} tells dates, polarisations and
 * orbits.
 */
package org.snapnmf.stack;
