package org.snapnmf.ui.results;

import java.awt.BasicStroke;
import java.awt.Color;
import java.util.List;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYBarDataset;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.snapnmf.mois.Mixture;
import org.snapnmf.mois.NoiseHistogram;
import org.snapnmf.ui.chart.Charts;
import org.snapnmf.ui.chart.Figure;
import org.snapnmf.ui.chart.Table;

/** The histogram of x/q under the fitted density. */
final class NoiseFigure {

    private static final Color BARS = new Color(0xA9C4E2);

    private NoiseFigure() {}

    static Figure of(String quantity, NoiseHistogram noise, Mixture mixture) {
        XYSeries measured = new XYSeries("Measured");
        XYSeries fitted = new XYSeries("Fitted density");
        Table table = new Table(List.of("bin_centre", "measured_density", "fitted_density"));
        for (int bin = 0; bin < noise.densities().size(); bin++) {
            double centre = (bin + 0.5) * noise.binWidth();
            measured.add(centre, noise.densities().get(bin));
            fitted.add(centre, mixture.density(centre));
            table.add(List.of(), centre, noise.densities().get(bin), mixture.density(centre));
        }
        XYLineAndShapeRenderer line = new XYLineAndShapeRenderer(true, false);
        line.setSeriesPaint(0, Charts.ACCENT);
        line.setSeriesStroke(0, new BasicStroke(2));
        NumberAxis ratio = Charts.valueAxis(quantity);
        ratio.setLowerMargin(0);
        ratio.setUpperMargin(0);
        NumberAxis density = Charts.axisFromZero("Density");
        JFreeChart chart = Charts.of("Noise", new XYSeriesCollection(fitted), ratio, density, line);
        chart.getXYPlot().setDataset(1, new XYBarDataset(new XYSeriesCollection(measured), noise.binWidth()));
        chart.getXYPlot().setRenderer(1, Charts.bars(bin -> BARS));
        chart.getXYPlot().getRenderer(1).setSeriesPaint(0, BARS);
        chart.getLegend().setVisible(true);
        return new Figure(chart, table);
    }
}
