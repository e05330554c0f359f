package org.snapnmf.ui.chart;

import org.jfree.chart.JFreeChart;

/**
 * A chart and the numbers that it shows.
 *
 * <p>Internal: public only for the other packages of this module.
 */
public record Figure(JFreeChart chart, Table table) {

    public String title() {
        return chart.getTitle().getText();
    }
}
