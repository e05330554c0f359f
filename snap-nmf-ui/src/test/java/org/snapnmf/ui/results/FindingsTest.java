package org.snapnmf.ui.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JMenuItem;
import org.jfree.chart.ChartPanel;
import org.jfree.chart.plot.XYPlot;
import org.jfree.data.xy.XYDataset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.snapnmf.geo.Cluster;
import org.snapnmf.geo.internal.map.ClassProfiles;
import org.snapnmf.method.internal.Fact;
import org.snapnmf.mois.Mixture;
import org.snapnmf.mois.MoisDiagnostics;
import org.snapnmf.mois.NoiseHistogram;
import org.snapnmf.mois.internal.change.ChangeBand;
import org.snapnmf.op.MoisRecord;
import org.snapnmf.op.internal.metadata.RunRecord;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.raster.Raster;
import org.snapnmf.raster.Window;
import org.snapnmf.run.Monitor;
import org.snapnmf.ui.UiThread;
import org.snapnmf.ui.Widgets;
import org.snapnmf.ui.chart.Figure;
import org.snapnmf.ui.internal.Captions;

@ExtendWith(UiThread.class)
class FindingsTest {

    private static final Mixture ONE_LOOK = new Mixture(List.of(new Mixture.Component(1, 1)));
    private static final NoiseHistogram NOISE = new NoiseHistogram(0.5, List.of(0.8, 0.5, 0.3));

    private static final List<Cluster> CLUSTERS =
            List.of(new Cluster("class_1", 0xFF0000, 3, 150), new Cluster("class_2", 0x0000FF, 1, 50));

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
        String[] row = NoiseFigure.of("x/q", NOISE, ONE_LOOK)
                .table()
                .toCsv()
                .split("\r\n")[2]
                .split(",");
        assertThat(row).startsWith("0.75", "0.5");
        assertThat(Double.parseDouble(row[2])).isCloseTo(Math.exp(-0.75), within(1e-9));
    }

    @Test
    void clustersHaveTheirShareAndTheirColour() {
        Figure figure = ClusterFigure.sizes(CLUSTERS, OptionalDouble.empty());
        assertThat(figure.chart().getXYPlot().getRenderer().getItemPaint(0, 1)).isEqualTo(Color.BLUE);
        assertThat(figure.table().toCsv()).endsWith("class_2,#0000FF,1,1,50,25,\r\n");
    }

    @Test
    void classesHaveTheirAreaAndTheirMeansOverTheDates() {
        ClassProfiles profiles = new ClassProfiles(
                List.of(BandInfo.of("VV_20200113", "dB", ""), BandInfo.of("VV_20200101", "dB", "")),
                List.of(List.of(-8.0, -9.0), List.of(Double.NaN, -21.0)),
                List.of(150L, 50L),
                OptionalDouble.of(10_000),
                false);
        XYPlot means = ClusterFigure.means(CLUSTERS, profiles).chart().getXYPlot();
        assertThat(means.getRangeAxis().getLabel()).isEqualTo("Mean (dB)");
        assertThat(means.getDataset().getYValue(0, 0)).isEqualTo(-9);
        assertThat(means.getDataset().getItemCount(1)).isEqualTo(1);
        assertThat(means.getRenderer().getSeriesPaint(1)).isEqualTo(Color.BLUE);

        XYPlot sizes = ClusterFigure.sizes(CLUSTERS, profiles.pixelSquareMetres())
                .chart()
                .getXYPlot();
        assertThat(sizes.getDataset().getYValue(0, 0)).isEqualTo(1.5);
    }

    @Test
    void aChangeMapIsCountedByDateAlsoUnderTheNamesOfTerrainCorrection() {
        RunRecord run = new RunRecord(List.of(new Fact("Baseline", "past", "own dates")), List.of());
        Findings findings = Findings.of("MoIS-Change", run, Captions.NONE)
                .withChanges(new Flood(), List.of("May", "June", "July"), Monitor.NONE);

        assertThat(findings.summary()).hasSize(2).endsWith("Baseline: past (own dates)");
        assertThat(findings.summary().get(0)).startsWith("Changed: 7,000 pixels");
        assertThat(findings.figures().get(0).table().toCsv())
                .endsWith("no change,0,56000\r\ndarker,1,7000\r\nbrighter,2,0\r\n");
        assertThat(findings.figures().get(1).table().toCsv())
                .endsWith("May,pixels,0,0,0\r\nJune,pixels,7000,0,7000\r\nJuly,pixels,7000,0,0\r\n");

        BufferedImage drawn = new BufferedImage(700, 100, BufferedImage.TYPE_INT_ARGB);
        findings.figures()
                .get(0)
                .chart()
                .getPlot()
                .draw(drawn.createGraphics(), new Rectangle(700, 100), null, null, null);
        assertThat(drawn.getRGB(650, 15)).isEqualTo(ChangeBand.DARKER.argb());
        assertThat(drawn.getRGB(650, 4)).isZero();
    }

    /** Rows 0 to 9 have no data, and rows 10 to 19 are darker from the second date to the third. */
    private record Flood(int width, int height, List<BandInfo> bands) implements Raster {

        Flood() {
            this(
                    700,
                    100,
                    Stream.of("change_class_VV", "change_start_VV", "change_end_VV")
                            .map(BandInfo::of)
                            .toList());
        }

        @Override
        public void read(Window window, int[] wanted, float[][] out) {
            for (int band = 0; band < wanted.length; band++) {
                for (int i = 0; i < window.size(); i++) {
                    int y = window.y() + i / window.width();
                    out[band][i] = y < 10 ? Float.NaN : y < 20 ? wanted[band] + 1 : 0;
                }
            }
        }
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

        panel.show("result", List.of(run(List.of(0.75, 0.5))));
        ((JMenuItem) export.getComponentPopupMenu().getComponent(2)).doClick(0);
        assertThat(Widgets.all(panel.component(), ChartPanel.class)).hasSize(3);
        assertThat(exported.get(0).table().toCsv()).isEqualTo("iteration,loss,change\r\n1,0.75,\r\n2,0.5,0.25\r\n");

        panel.show("source", List.of());
        assertThat(Widgets.all(panel.component(), ChartPanel.class)).isEmpty();
        assertThat(export.isEnabled()).isFalse();
    }
}
