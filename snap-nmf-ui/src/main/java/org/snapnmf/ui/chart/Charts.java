package org.snapnmf.ui.chart;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Paint;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.text.NumberFormat;
import java.util.Locale;
import java.util.function.IntFunction;
import org.jfree.chart.ChartPanel;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.XYDataset;

/**
 * The look that all charts share.
 *
 * <p>Internal: public only because other packages of SNAP-NMF use it.
 */
public final class Charts {

    /** For the one line of a chart that has no colour code. */
    public static final Color LINE = new Color(0x1F5FA8);

    /** For what a chart points out. */
    public static final Color ACCENT = new Color(0xD9541E);

    /** Marks one value on a line. */
    public static final Shape DOT = new Ellipse2D.Double(-2.5, -2.5, 5, 5);

    /** Of the distance between two bars. */
    public static final double BAR_WIDTH = 0.8;

    private static final Color GRID = new Color(0xE3E3E3);
    private static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 11);
    private static final Font TITLE = new Font(Font.SANS_SERIF, Font.BOLD, 12);

    private Charts() {}

    /** A chart with no legend. */
    public static JFreeChart of(String title, XYDataset data, ValueAxis x, ValueAxis y, XYItemRenderer renderer) {
        XYPlot plot = new XYPlot(data, x, y, renderer);
        plot.setBackgroundPaint(Color.WHITE);
        plot.setDomainGridlinePaint(GRID);
        plot.setRangeGridlinePaint(GRID);
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        for (ValueAxis axis : new ValueAxis[] {x, y}) {
            axis.setLabelFont(TEXT);
            axis.setTickLabelFont(TEXT);
        }
        x.setTickLabelInsets(new RectangleInsets(2, 8, 2, 8));
        renderer.setDefaultToolTipGenerator((dataset, series, item) ->
                String.format(Locale.ROOT, "%s: %.4g", dataset.getSeriesKey(series), dataset.getYValue(series, item)));
        return of(title, plot);
    }

    public static JFreeChart of(String title, Plot plot) {
        JFreeChart chart = new JFreeChart(title, TITLE, plot, true);
        chart.getLegend().setItemFont(TEXT);
        chart.getLegend().setVisible(false);
        chart.setBackgroundPaint(Color.WHITE);
        chart.setPadding(new RectangleInsets(4, 0, 0, 8));
        return chart;
    }

    /** An axis of whole numbers, such as iterations. */
    public static NumberAxis countAxis(String label) {
        NumberAxis axis = valueAxis(label);
        axis.setStandardTickUnits(NumberAxis.createIntegerTickUnits(Locale.ROOT));
        return axis;
    }

    /** An axis that spans its values and need not reach zero. */
    public static NumberAxis valueAxis(String label) {
        NumberAxis axis = new NumberAxis(label);
        axis.setAutoRangeIncludesZero(false);
        NumberFormat format = NumberFormat.getNumberInstance(Locale.ROOT);
        format.setMaximumFractionDigits(10);
        axis.setNumberFormatOverride(format);
        return axis;
    }

    /** An axis from zero upwards. */
    public static NumberAxis axisFromZero(String label) {
        NumberAxis axis = valueAxis(label);
        axis.setAutoRangeIncludesZero(true);
        return axis;
    }

    /** Flat bars, each in the colour for its index. */
    @SuppressWarnings("serial")
    public static XYBarRenderer bars(IntFunction<Color> colour) {
        return flat(new XYBarRenderer() {
            @Override
            public Paint getItemPaint(int series, int item) {
                return colour.apply(item);
            }
        });
    }

    public static XYBarRenderer flat(XYBarRenderer bars) {
        bars.setBarPainter(new StandardXYBarPainter());
        bars.setShadowVisible(false);
        return bars;
    }

    /** Shows a chart at any size without stretching its text. */
    public static ChartPanel panel(JFreeChart chart) {
        ChartPanel panel = new ChartPanel(chart, false);
        panel.setMinimumDrawWidth(0);
        panel.setMinimumDrawHeight(0);
        panel.setMaximumDrawWidth(Integer.MAX_VALUE);
        panel.setMaximumDrawHeight(Integer.MAX_VALUE);
        panel.setPreferredSize(new Dimension(440, 260));
        return panel;
    }
}
