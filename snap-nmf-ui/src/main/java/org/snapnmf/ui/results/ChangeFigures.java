package org.snapnmf.ui.results;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.renderer.xy.ClusteredXYBarRenderer;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.XYBarDataset;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.snapnmf.method.internal.Label;
import org.snapnmf.mois.internal.change.ChangeBand;
import org.snapnmf.mois.internal.change.ChangedArea;
import org.snapnmf.raster.Window;
import org.snapnmf.raster.internal.OutputNames;
import org.snapnmf.run.Monitor;
import org.snapnmf.ui.chart.Charts;
import org.snapnmf.ui.chart.Figure;
import org.snapnmf.ui.chart.Table;

/** The change map and the changed area by date, from one pass over the bands of a result. */
final class ChangeFigures {

    /** The longer side of the map, at most. */
    private static final int SIDE = 600;

    private static final int TILE = 512;

    /** By class. The band shows no change as transparent, which here would look like no data. */
    private static final List<Label> CLASSES =
            List.of(Label.opaque(0, ChangeBand.NO_CHANGE.name(), 0xE6E6E6), ChangeBand.DARKER, ChangeBand.BRIGHTER);

    private ChangeFigures() {}

    /** Reads the whole raster through the area, which has counted nothing yet. */
    static List<Figure> of(ChangedArea area, Monitor monitor) {
        return List.of(map(area, monitor), byDate(area));
    }

    private static Figure map(ChangedArea area, Monitor monitor) {
        int band = IntStream.range(0, area.bands().size())
                .filter(index -> OutputNames.isNamed(area.bands().get(index).name(), OutputNames.CHANGE_CLASS))
                .findFirst()
                .orElseThrow();
        int step = (Math.max(area.width(), area.height()) - 1) / SIDE + 1;
        int width = (area.width() - 1) / step + 1;
        int height = (area.height() - 1) / step + 1;
        int[][] counts = new int[width * height][CLASSES.size()]; // [pixel of the map][class]
        List<Window> tiles = area.bounds().tiles(TILE, TILE);
        for (int index = 0; index < tiles.size(); index++) {
            monitor.step("Measuring the changed area", (double) index / tiles.size());
            Window tile = tiles.get(index);
            float[] classes = area.read(tile, band);
            for (int i = 0; i < classes.length; i++) {
                if (classes[i] >= 0 && classes[i] < CLASSES.size()) {
                    int x = (tile.x() + i % tile.width()) / step;
                    int y = (tile.y() + i / tile.width()) / step;
                    counts[y * width + x][(int) classes[i]]++;
                }
            }
        }
        BufferedImage picture = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
        for (int pixel = 0; pixel < counts.length; pixel++) {
            picture.setRGB(pixel % width, pixel / width, colour(counts[pixel]));
        }
        LegendItemCollection legend = new LegendItemCollection();
        Table table = new Table(List.of("name", "change_class", "pixels"));
        for (Label label : CLASSES) {
            legend.add(new LegendItem(label.name(), new Color(label.argb())));
            long pixels = 0;
            for (int[] count : counts) {
                pixels += count[label.value()];
            }
            table.add(List.of(label.name()), label.value(), pixels);
        }
        JFreeChart chart = Charts.of("Change map", new PicturePlot(picture, legend));
        chart.getLegend().setVisible(true);
        return new Figure(chart, table);
    }

    /** The mean colour of the pixels, with those that changed counted several times so that small changes show. */
    private static int colour(int[] counts) {
        double[] sums = new double[3];
        double total = 0;
        for (Label label : CLASSES) {
            double weight = (label.value() == 0 ? 1.0 : 4.0) * counts[label.value()];
            float[] rgb = new Color(label.argb()).getRGBColorComponents(null);
            for (int channel = 0; channel < sums.length; channel++) {
                sums[channel] += weight * rgb[channel];
            }
            total += weight;
        }
        return total == 0
                ? 0
                : new Color((float) (sums[0] / total), (float) (sums[1] / total), (float) (sums[2] / total)).getRGB();
    }

    private static Figure byDate(ChangedArea area) {
        XYSeries darker = new XYSeries(ChangeBand.DARKER.name());
        XYSeries brighter = new XYSeries(ChangeBand.BRIGHTER.name());
        Table table = new Table(List.of("date", "unit", "darker", "brighter", "started"));
        List<ChangedArea.Row> rows = area.rows();
        for (int date = 0; date < rows.size(); date++) {
            ChangedArea.Row row = rows.get(date);
            darker.add(date, row.darker());
            brighter.add(date, row.brighter());
            table.add(List.of(row.date(), area.unit().replace('²', '2')), row.darker(), row.brighter(), row.started());
        }
        XYSeriesCollection data = new XYSeriesCollection(darker);
        data.addSeries(brighter);
        XYBarRenderer bars = Charts.flat(new ClusteredXYBarRenderer());
        bars.setSeriesPaint(0, new Color(ChangeBand.DARKER.argb()));
        bars.setSeriesPaint(1, new Color(ChangeBand.BRIGHTER.argb()));
        SymbolAxis dates =
                new SymbolAxis(null, rows.stream().map(ChangedArea.Row::date).toArray(String[]::new));
        dates.setGridBandsVisible(false);
        dates.setVerticalTickLabels(true);
        JFreeChart chart = Charts.of(
                "Changed area",
                new XYBarDataset(data, Charts.BAR_WIDTH),
                dates,
                Charts.axisFromZero("Area (" + area.unit() + ")"),
                bars);
        dates.setTickLabelInsets(new RectangleInsets(2, 0, 0, 0));
        return new Figure(chart, table);
    }
}
