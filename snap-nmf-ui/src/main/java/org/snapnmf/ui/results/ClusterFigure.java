package org.snapnmf.ui.results;

import java.awt.Color;
import java.util.List;
import java.util.Locale;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.data.xy.XYBarDataset;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.snapnmf.geo.Cluster;
import org.snapnmf.ui.chart.Charts;
import org.snapnmf.ui.chart.Figure;
import org.snapnmf.ui.chart.Table;

/** The share of each class, in its colour on the map. */
final class ClusterFigure {

    private static final double BAR_WIDTH = 0.8;

    private ClusterFigure() {}

    static Figure of(List<Cluster> clusters) {
        double all = clusters.stream().mapToLong(Cluster::pixels).sum();
        XYSeries shares = new XYSeries("Share");
        Table table = new Table(List.of("name", "colour", "class_index", "patches", "pixels", "percent"));
        for (int index = 0; index < clusters.size(); index++) {
            Cluster cluster = clusters.get(index);
            double percent = 100 * cluster.pixels() / all;
            shares.add(index, percent);
            String colour = String.format(Locale.ROOT, "#%06X", cluster.rgb());
            table.add(List.of(cluster.name(), colour), index, cluster.patches(), cluster.pixels(), percent);
        }
        NumberAxis classes = Charts.countAxis("Class index");
        classes.setRange(-0.6, clusters.size() - 0.4);
        JFreeChart chart = Charts.of(
                "Cluster sizes",
                new XYBarDataset(new XYSeriesCollection(shares), BAR_WIDTH),
                classes,
                Charts.axisFromZero("Pixels (%)"),
                Charts.bars(index -> new Color(clusters.get(index).rgb())));
        return new Figure(chart, table);
    }
}
