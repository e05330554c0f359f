/**
 * MoIS-Change: where, when and by how much a radar stack changed. Start at {@code ChangeJob}. {@code Timeline} sorts the
 * bands into dates and tracks, {@code fit} learns what no change looks like, and {@code scan} tests the pixels.
 */
package org.snapnmf.mois.internal.change;
