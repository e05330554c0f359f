package org.snapnmf.ui.results;

import java.awt.Color;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.data.xy.XYBarDataset;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.snapnmf.geo.Cluster;
import org.snapnmf.geo.internal.map.ClassProfiles;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.ui.chart.Charts;
import org.snapnmf.ui.chart.Figure;
import org.snapnmf.ui.chart.Table;

/** The classes of a map, each in its colour. */
final class ClusterFigure {

    private ClusterFigure() {}

    /** The area of each class, or its share where the size of a pixel is not known. */
    static Figure sizes(List<Cluster> clusters, OptionalDouble pixelSquareMetres) {
        double all = clusters.stream().mapToLong(Cluster::pixels).sum();
        boolean areas = pixelSquareMetres.isPresent();
        XYSeries sizes = new XYSeries(areas ? "km²" : "%");
        Table table = new Table(List.of("name", "colour", "class_index", "patches", "pixels", "percent", "km2"));
        for (int index = 0; index < clusters.size(); index++) {
            Cluster cluster = clusters.get(index);
            double percent = 100 * cluster.pixels() / all;
            double area = cluster.pixels() * pixelSquareMetres.orElse(Double.NaN) / 1e6;
            sizes.add(index + 1, areas ? area : percent);
            String colour = String.format(Locale.ROOT, "#%06X", cluster.rgb());
            table.add(List.of(cluster.name(), colour), index, cluster.patches(), cluster.pixels(), percent, area);
        }
        NumberAxis classes = Charts.countAxis("Class");
        classes.setRange(0.4, clusters.size() + 0.6);
        JFreeChart chart = Charts.of(
                "Class sizes",
                new XYBarDataset(new XYSeriesCollection(sizes), Charts.BAR_WIDTH),
                classes,
                Charts.axisFromZero(areas ? "Area (km²)" : "Pixels (%)"),
                Charts.bars(index -> new Color(clusters.get(index).rgb())));
        return new Figure(chart, table);
    }

    /** Each class's mean over the bands or dates. */
    static Figure means(List<Cluster> clusters, ClassProfiles profiles) {
        List<String> units =
                profiles.bands().stream().map(BandInfo::unit).distinct().toList();
        String unit = units.size() == 1 && !units.get(0).isEmpty() ? " (" + units.get(0) + ")" : "";
        return CurveFigure.of(
                "Class means",
                Charts.valueAxis("Mean" + unit),
                profiles.bands().stream().map(BandInfo::name).toList(),
                IntStream.range(0, clusters.size())
                        .mapToObj(index -> new CurveFigure.Curve(
                                clusters.get(index).name(),
                                new Color(clusters.get(index).rgb()),
                                profiles.means().get(index)))
                        .toList());
    }
}
