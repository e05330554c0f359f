/**
 * The look of the charts ({@code Charts}), and the numbers behind each for export ({@code Figure}, {@code Table}).
 */
package org.snapnmf.ui.chart;
