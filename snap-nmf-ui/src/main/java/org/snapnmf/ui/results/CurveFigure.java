package org.snapnmf.ui.results;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Line2D;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.DateAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.snapnmf.method.internal.TimeSeries;
import org.snapnmf.stack.BandName;
import org.snapnmf.ui.chart.Charts;
import org.snapnmf.ui.chart.Figure;
import org.snapnmf.ui.chart.Table;

/** Curves over the dates, or over the bands' numbers where their names do not tell the dates. */
final class CurveFigure {

    private static final float[][] DASHES = {null, {6, 4}, {2, 3}, {8, 3, 2, 3}};

    /** More dots, or more names in the legend, would hide the curves. */
    private static final int MOST_DOTS = 60;

    private static final int MOST_NAMES = 12;

    /** One value for each band; NaN where it has none. */
    record Curve(String name, Color colour, List<Double> values) {}

    private CurveFigure() {}

    static Figure of(String title, ValueAxis values, List<String> bands, List<Curve> curves) {
        List<TimeSeries> lines = TimeSeries.of(bands);
        XYSeriesCollection data = new XYSeriesCollection();
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, bands.size() <= MOST_DOTS);
        renderer.setDrawSeriesLineAsPath(true);
        for (Curve curve : curves) {
            for (int style = 0; style < lines.size(); style++) {
                TimeSeries line = lines.get(style);
                int index = data.getSeriesCount();
                data.addSeries(series(curve.name() + (lines.size() > 1 ? " " + line.polarisation() : ""), line, curve));
                renderer.setSeriesPaint(index, curve.colour());
                renderer.setSeriesStroke(index, stroke(style));
                renderer.setSeriesShape(index, Charts.DOT);
            }
        }
        ValueAxis along = lines.get(0).isDated() ? dateAxis() : Charts.countAxis("Band");
        JFreeChart chart = Charts.of(title, data, along, values, renderer);
        chart.getXYPlot().setFixedLegendItems(legend(curves, lines));
        chart.getLegend().setVisible(true);
        return new Figure(chart, table(bands, curves));
    }

    private static XYSeries series(String name, TimeSeries line, Curve curve) {
        XYSeries series = new XYSeries(name);
        for (int i = 0; i < line.bands().size(); i++) {
            int band = line.bands().get(i);
            if (!curve.values().get(band).isNaN()) {
                series.add(
                        line.isDated() ? millis(line.dates().get(i)) : band + 1,
                        curve.values().get(band));
            }
        }
        return series;
    }

    /** A colour for each curve and a line style for each polarisation, which is shorter than naming every line. */
    private static LegendItemCollection legend(List<Curve> curves, List<TimeSeries> lines) {
        LegendItemCollection legend = new LegendItemCollection();
        if (curves.size() <= MOST_NAMES) {
            curves.forEach(curve -> legend.add(new LegendItem(curve.name(), curve.colour())));
        }
        for (int style = 0; lines.size() > 1 && style < lines.size(); style++) {
            Shape dash = new Line2D.Double(-9, 0, 9, 0);
            String name = lines.get(style).polarisation();
            legend.add(new LegendItem(name, null, null, null, dash, stroke(style), Color.DARK_GRAY));
        }
        return legend;
    }

    private static long millis(LocalDate date) {
        return date.atStartOfDay(ZoneOffset.UTC).toInstant().toEpochMilli();
    }

    private static ValueAxis dateAxis() {
        DateAxis axis = new DateAxis("Date", TimeZone.getTimeZone(ZoneOffset.UTC), Locale.ENGLISH);
        // Room for a label under the last date.
        axis.setUpperMargin(0.1);
        return axis;
    }

    private static Stroke stroke(int style) {
        return new BasicStroke(1.5f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, DASHES[style % DASHES.length], 0);
    }

    private static Table table(List<String> bands, List<Curve> curves) {
        List<String> header = new ArrayList<>(List.of("band", "date", "polarisation"));
        curves.forEach(curve -> header.add(curve.name()));
        Table table = new Table(header);
        for (int index = 0; index < bands.size(); index++) {
            int band = index;
            BandName name = BandName.parse(bands.get(band));
            table.add(
                    List.of(
                            bands.get(band),
                            name.date().map(LocalDate::toString).orElse(""),
                            name.polarisation().orElse("")),
                    curves.stream()
                            .mapToDouble(curve -> curve.values().get(band))
                            .toArray());
        }
        return table;
    }
}
