package org.snapnmf.ui.results;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Line2D;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.DateAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.snapnmf.stack.BandName;
import org.snapnmf.ui.chart.Charts;
import org.snapnmf.ui.chart.Figure;
import org.snapnmf.ui.chart.Table;

/** The signatures over the dates, or over the bands' numbers where their names do not tell the dates. */
final class SignatureFigure {

    /** The first three are the factors' colours in the RGB composite. */
    private static final int[] COLOURS = {
        0xD62728, 0x2CA02C, 0x1F5FD0, 0xFF8C00, 0x9467BD, 0x8C564B, 0xE377C2, 0x555555, 0xB5B500, 0x17BECF
    };

    private static final int CYAN = 0x00A8B8;
    private static final float[][] DASHES = {null, {6, 4}, {2, 3}, {8, 3, 2, 3}};

    private final List<String> bands;
    private final List<BandName> names;
    private final List<List<Double>> signatures;

    private SignatureFigure(List<String> bands, List<List<Double>> signatures) {
        this.bands = bands;
        this.names = bands.stream().map(BandName::parse).toList();
        this.signatures = signatures;
    }

    static Figure of(List<String> bands, List<List<Double>> signatures) {
        SignatureFigure figure = new SignatureFigure(bands, signatures);
        return new Figure(figure.chart(), figure.table());
    }

    private JFreeChart chart() {
        boolean dated = isDated();
        Map<String, List<Integer>> groups = usedBandsByPolarisation();
        XYSeriesCollection data = new XYSeriesCollection();
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();
        renderer.setDrawSeriesLineAsPath(true);
        for (int factor = 0; factor < signatures.size(); factor++) {
            int style = 0;
            for (Map.Entry<String, List<Integer>> group : groups.entrySet()) {
                XYSeries series = new XYSeries(name(factor) + (groups.size() > 1 ? " " + group.getKey() : ""));
                for (int band : group.getValue()) {
                    series.add(
                            dated ? millis(band) : band + 1,
                            signatures.get(factor).get(band));
                }
                int index = data.getSeriesCount();
                data.addSeries(series);
                renderer.setSeriesPaint(index, colour(factor));
                renderer.setSeriesStroke(index, stroke(style++));
                renderer.setSeriesShape(index, Charts.DOT);
            }
        }
        NumberAxis values = Charts.axisFromZero("Relative level");
        JFreeChart chart =
                Charts.of("Signatures", data, dated ? dateAxis() : Charts.countAxis("Band"), values, renderer);
        chart.getXYPlot().setFixedLegendItems(legend(List.copyOf(groups.keySet())));
        chart.getLegend().setVisible(true);
        return chart;
    }

    /** A colour for each factor and a line style for each polarisation, which is shorter than naming every line. */
    private LegendItemCollection legend(List<String> polarisations) {
        LegendItemCollection legend = new LegendItemCollection();
        for (int factor = 0; factor < signatures.size(); factor++) {
            legend.add(new LegendItem(name(factor), colour(factor)));
        }
        for (int style = 0; polarisations.size() > 1 && style < polarisations.size(); style++) {
            Shape line = new Line2D.Double(-9, 0, 9, 0);
            legend.add(
                    new LegendItem(polarisations.get(style), null, null, null, line, stroke(style), Color.DARK_GRAY));
        }
        return legend;
    }

    /** Several bands of one date and polarisation, such as the channels of one image, are no course over time. */
    private boolean isDated() {
        long distinct = names.stream()
                .filter(name -> name.date().isPresent())
                .map(name -> List.of(name.date(), name.polarisation()))
                .distinct()
                .count();
        return distinct == names.size()
                && names.stream().map(BandName::date).distinct().count() > 1;
    }

    /** A band that was empty or constant has 0 in every signature. With one band each, there is only one line. */
    private Map<String, List<Integer>> usedBandsByPolarisation() {
        List<Integer> used = IntStream.range(0, bands.size())
                .filter(band -> signatures.stream().anyMatch(signature -> signature.get(band) != 0))
                .boxed()
                .toList();
        Map<String, List<Integer>> groups = new LinkedHashMap<>();
        for (int band : used) {
            groups.computeIfAbsent(names.get(band).polarisation().orElse(""), key -> new ArrayList<>())
                    .add(band);
        }
        return groups.size() == used.size() ? Map.of("", used) : groups;
    }

    private long millis(int band) {
        return names.get(band)
                .date()
                .orElseThrow()
                .atStartOfDay(ZoneOffset.UTC)
                .toInstant()
                .toEpochMilli();
    }

    private static ValueAxis dateAxis() {
        DateAxis axis = new DateAxis("Date", TimeZone.getTimeZone(ZoneOffset.UTC), Locale.ENGLISH);
        // Room for a label under the last date.
        axis.setUpperMargin(0.1);
        return axis;
    }

    private Color colour(int factor) {
        return new Color(factor == 1 && signatures.size() == 2 ? CYAN : COLOURS[factor % COLOURS.length]);
    }

    private static Stroke stroke(int style) {
        return new BasicStroke(1.5f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, DASHES[style % DASHES.length], 0);
    }

    private static String name(int factor) {
        return "factor_" + (factor + 1);
    }

    private Table table() {
        List<String> header = new ArrayList<>(List.of("band", "date", "polarisation"));
        IntStream.range(0, signatures.size()).forEach(factor -> header.add(name(factor)));
        Table table = new Table(header);
        IntStream.range(0, bands.size())
                .forEach(band -> table.add(
                        List.of(
                                bands.get(band),
                                names.get(band).date().map(LocalDate::toString).orElse(""),
                                names.get(band).polarisation().orElse("")),
                        signatures.stream()
                                .mapToDouble(signature -> signature.get(band))
                                .toArray()));
        return table;
    }
}
