package org.snapnmf.ui.form;

import java.awt.geom.Ellipse2D;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;
import org.snapnmf.mois.RankCurve;
import org.snapnmf.ui.chart.Charts;

/** The loss on held-out values over the rank, with its standard error and the suggested rank marked. */
final class RankChart {

    private RankChart() {}

    static JFreeChart of(RankCurve curve) {
        YIntervalSeries suggested = new YIntervalSeries("Suggested");
        YIntervalSeries all = new YIntervalSeries("Loss and its standard error");
        for (RankCurve.Score score : curve.scores()) {
            double loss = score.loss();
            all.add(score.rank(), loss, loss - score.standardError(), loss + score.standardError());
            if (score.rank() == curve.suggestedRank()) {
                suggested.add(score.rank(), loss, loss, loss);
            }
        }
        YIntervalSeriesCollection data = new YIntervalSeriesCollection();
        data.addSeries(suggested);
        data.addSeries(all);
        XYErrorRenderer renderer = new XYErrorRenderer();
        renderer.setDrawXError(false);
        renderer.setSeriesPaint(0, Charts.ACCENT);
        renderer.setSeriesShape(0, new Ellipse2D.Double(-6, -6, 12, 12));
        renderer.setSeriesPaint(1, Charts.LINE);
        renderer.setSeriesShape(1, Charts.DOT);
        renderer.setSeriesLinesVisible(1, true);
        JFreeChart chart = Charts.of(
                "Loss on held-out values", data, Charts.countAxis("Rank"), Charts.valueAxis("Loss"), renderer);
        chart.getLegend().setVisible(true);
        return chart;
    }
}
