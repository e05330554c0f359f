package org.snapnmf.ui.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import javax.swing.JButton;
import javax.swing.JMenuItem;
import org.jfree.chart.ChartPanel;
import org.jfree.chart.plot.XYPlot;
import org.jfree.data.xy.XYDataset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.snapnmf.geo.Cluster;
import org.snapnmf.mois.Mixture;
import org.snapnmf.mois.MoisDiagnostics;
import org.snapnmf.mois.NoiseHistogram;
import org.snapnmf.op.MoisRecord;
import org.snapnmf.ui.UiThread;
import org.snapnmf.ui.Widgets;
import org.snapnmf.ui.chart.Figure;

@ExtendWith(UiThread.class)
class FindingsTest {

    private static final Mixture ONE_LOOK = new Mixture(List.of(new Mixture.Component(1, 1)));
    private static final NoiseHistogram NOISE = new NoiseHistogram(0.5, List.of(0.8, 0.5, 0.3));

    private static Findings run(List<Double> losses) {
        MoisDiagnostics diagnostics = new MoisDiagnostics(1200, losses, true, 0.5, NOISE, List.of(0.0, 0.0));
        return Findings.of(new MoisRecord(
                "mois",
                List.of("a", "b"),
                List.of(List.of(0.5, 1.5)),
                ONE_LOOK,
                diagnostics,
                List.of("Set `inputScale`.")));
    }

    @Test
    void signaturesRunOverTheDatesInOrderWithALineForEachPolarisation() {
        Figure figure = SignatureFigure.of(
                List.of("VV_13Jan2020", "VH_13Jan2020", "VV_01Jan2020", "VH_01Jan2020"),
                List.of(List.of(2.0, 0.25, 1.25, 0.5)));
        XYDataset lines = figure.chart().getXYPlot().getDataset();

        assertThat(lines.getSeriesCount()).isEqualTo(2);
        assertThat(lines.getSeriesKey(0).toString()).isEqualTo("factor_1 VV");
        assertThat(Instant.ofEpochMilli((long) lines.getXValue(0, 0))).isEqualTo("2020-01-01T00:00:00Z");
        assertThat(lines.getYValue(0, 0)).isEqualTo(1.25);
        assertThat(figure.table().toCsv())
                .startsWith("band,date,polarisation,factor_1\r\nVV_13Jan2020,2020-01-13,VV,2\r\n");
    }

    @Test
    void withoutDatesTheyRunOverBandNumbersAndSkipAnUnusedBand() {
        XYPlot plot = SignatureFigure.of(List.of("band_1", "band_2", "VV"), List.of(List.of(0.5, 0.0, 1.5)))
                .chart()
                .getXYPlot();
        assertThat(plot.getDomainAxis().getLabel()).isEqualTo("Band");
        assertThat(plot.getDataset().getItemCount(0)).isEqualTo(2);
        assertThat(plot.getDataset().getXValue(0, 1)).isEqualTo(3);
    }

    @Test
    void theFittedDensityOfOneLookIsTheExponential() {
        String[] row =
                NoiseFigure.of(NOISE, ONE_LOOK).table().toCsv().split("\r\n")[2].split(",");
        assertThat(row).startsWith("0.75", "0.5");
        assertThat(Double.parseDouble(row[2])).isCloseTo(Math.exp(-0.75), within(1e-9));
    }

    @Test
    void clustersHaveTheirShareAndTheirColour() {
        Figure figure = ClusterFigure.of(
                List.of(new Cluster("class_1", 0xFF0000, 3, 150), new Cluster("class_2", 0x0000FF, 1, 50)));
        assertThat(figure.chart().getXYPlot().getRenderer().getItemPaint(0, 1)).isEqualTo(Color.BLUE);
        assertThat(figure.table().toCsv()).endsWith("class_2,#0000FF,1,1,50,25\r\n");
    }

    @Test
    void anAppliedModelHasNoConvergence() {
        Findings applied = run(List.of());
        assertThat(applied.figures()).extracting(Figure::title).containsExactly("Signatures", "Noise");
        assertThat(applied.summary())
                .contains("Speckle of 1.00 looks:", "A saved model was applied.", "Set \"Input scale\".");
    }

    @Test
    void thePanelShowsAndExportsEachChartAndForgetsThemForAnotherProduct() {
        List<Figure> exported = new ArrayList<>();
        ResultsPanel panel = new ResultsPanel(List.of(), new JButton(), exported::add);
        JButton export = Widgets.named(panel.component(), "export", JButton.class);

        panel.show("result", List.of(run(List.of(0.9, 0.7))));
        ((JMenuItem) export.getComponentPopupMenu().getComponent(2)).doClick(0);
        assertThat(Widgets.all(panel.component(), ChartPanel.class)).hasSize(3);
        assertThat(exported.get(0).table().toCsv()).isEqualTo("iteration,loss\r\n1,0.9\r\n2,0.7\r\n");

        panel.show("source", List.of());
        assertThat(Widgets.all(panel.component(), ChartPanel.class)).isEmpty();
        assertThat(export.isEnabled()).isFalse();
    }
}
