/**
 * MoIS-NMF: a stack of SAR dates as a few non-negative factors times Gamma-mixture speckle. Start at {@code
 * MoisJob}, which takes {@code MoisSettings} and gives a {@code MoisResult}.
 *
 * <p>The steps lie in {@code internal}, each using only those before it: {@code kernel}, {@code sample}, {@code fit}
 * and {@code output}.
 */
package org.snapnmf.mois;
