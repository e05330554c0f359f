package org.snapnmf.ui.results;

import java.awt.BasicStroke;
import java.util.List;
import java.util.Locale;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.snapnmf.ui.chart.Charts;
import org.snapnmf.ui.chart.Figure;
import org.snapnmf.ui.chart.Table;

/** What a fit minimises, after each iteration. */
final class ConvergenceFigure {

    private static final int MOST_DOTS = 40;

    private ConvergenceFigure() {}

    static Figure of(String quantity, List<Double> values) {
        XYSeries series = new XYSeries(quantity);
        Table table = new Table(List.of("iteration", quantity.toLowerCase(Locale.ROOT)));
        for (int i = 0; i < values.size(); i++) {
            series.add(i + 1, values.get(i));
            table.add(List.of(), i + 1, values.get(i));
        }
        XYLineAndShapeRenderer line = new XYLineAndShapeRenderer(true, values.size() <= MOST_DOTS);
        line.setSeriesPaint(0, Charts.LINE);
        line.setSeriesStroke(0, new BasicStroke(1.5f));
        line.setSeriesShape(0, Charts.DOT);
        XYSeriesCollection data = new XYSeriesCollection(series);
        return new Figure(
                Charts.of("Convergence", data, Charts.countAxis("Iteration"), Charts.valueAxis(quantity), line), table);
    }
}
