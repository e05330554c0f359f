package org.snapnmf.ui.chart;

import org.jfree.chart.JFreeChart;

/**
 * A chart and the numbers that it shows.
 *
 * <p>Internal: public only because other packages of SNAP-NMF use it.
 */
public record Figure(JFreeChart chart, Table table) {

    public String title() {
        return chart.getTitle().getText();
    }
}
