/**
 * Arithmetic on tables of patches, stored by column ({@code Columns}) or by patch ({@code Points}).
 */
package org.snapnmf.geo.internal.table;
