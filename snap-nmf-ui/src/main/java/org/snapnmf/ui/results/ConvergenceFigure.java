package org.snapnmf.ui.results;

import java.awt.BasicStroke;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.snapnmf.method.internal.Convergence;
import org.snapnmf.ui.chart.Charts;
import org.snapnmf.ui.chart.Figure;
import org.snapnmf.ui.chart.Table;

/** How much each iteration of a fit changed what it minimises. */
final class ConvergenceFigure {

    private static final int MOST_DOTS = 40;

    private ConvergenceFigure() {}

    static Figure of(String quantity, List<Double> values) {
        double[] changes = Convergence.changes(values);
        XYSeries series = new XYSeries("Change");
        Table table = new Table(List.of("iteration", quantity, "change"));
        for (int i = 0; i < values.size(); i++) {
            if (!Double.isNaN(changes[i])) {
                series.add(i + 1, changes[i]);
            }
            table.add(List.of(), i + 1, values.get(i), changes[i]);
        }
        XYLineAndShapeRenderer line = new XYLineAndShapeRenderer(true, values.size() <= MOST_DOTS);
        line.setSeriesPaint(0, Charts.LINE);
        line.setSeriesStroke(0, new BasicStroke(1.5f));
        line.setSeriesShape(0, Charts.DOT);
        LogAxis change = new LogAxis("Change of the " + quantity);
        change.setStandardTickUnits(NumberAxis.createIntegerTickUnits(Locale.ROOT));
        change.setNumberFormatOverride(new DecimalFormat("0E0", DecimalFormatSymbols.getInstance(Locale.ROOT)));
        if (!series.isEmpty()) {
            // Whole powers of ten, so that there are at least two ticks.
            change.setRange(
                    0.9 * Math.pow(10, Math.floor(Math.log10(series.getMinY()))),
                    1.1 * Math.pow(10, Math.floor(Math.log10(series.getMaxY())) + 1));
        }
        XYSeriesCollection data = new XYSeriesCollection(series);
        return new Figure(Charts.of("Convergence", data, Charts.countAxis("Iteration"), change, line), table);
    }
}
