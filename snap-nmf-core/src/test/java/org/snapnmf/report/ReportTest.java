package org.snapnmf.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.snapnmf.geo.Cluster;
import org.snapnmf.geo.GeoJob;
import org.snapnmf.geo.GeoResult;
import org.snapnmf.geo.GeoSettings;
import org.snapnmf.mois.Divergence;
import org.snapnmf.mois.MoisJob;
import org.snapnmf.mois.MoisResult;
import org.snapnmf.mois.MoisSettings;
import org.snapnmf.raster.ArrayRaster;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.raster.Raster;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;
import org.snapnmf.simulation.SimulatedStack;
import org.snapnmf.simulation.Speckle;
import org.snapnmf.stack.Roi;

class ReportTest {

    private static final int WIDTH = 64;
    private static final int HEIGHT = 48;
    private static final int BANDS = 8;
    private static final Workers WORKERS = Workers.of(2);
    private static final SimulatedStack STACK = new SimulatedStack(WIDTH, HEIGHT, BANDS, 2, 1, Speckle.gamma(4.4));

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void showsAFit(Divergence divergence) throws IOException {
        MoisResult result = mois(STACK, MoisSettings.builder().divergence(divergence));
        Document page = page(result);

        assertThat(charts(page)).containsExactly("Signatures, VV", "Convergence", "Noise");
        assertThat(page.select("svg").first().text()).contains("Feb 2020", "factor_2");
        assertThat(Double.parseDouble(fact(page, "Looks")))
                .isCloseTo(result.model().mixture().looks(), withinPercentage(0.5));
        assertThat(page.select(".notices li")).hasSameSizeAs(result.notices());
        assertThat(page.select("details tr").get(2).text()).startsWith("Sigma0_VV_13Jan2020 2 2020-01-13 intensity 0%");
    }

    @Test
    void picturesShowThePixels() throws IOException {
        float[][] values = values();
        for (float[] band : values) {
            band[0] = Float.NaN;
            band[1] = 1e-5f;
            band[2] = 50;
        }
        Document page = page(mois(stack(values, band -> "b" + band), MoisSettings.builder()));

        for (String title : List.of("Input:", "Reconstruction:")) {
            BufferedImage picture = picture(page, title);
            assertThat(picture.getWidth()).isEqualTo(WIDTH);
            assertThat(picture.getRGB(0, 0, 3, 1, null, 0, 3)).containsExactly(0, 0xff000000, 0xffffffff);
        }
    }

    @Test
    void usersWordsStayTextAndNothingIsLoaded() throws IOException {
        String words = "</title></svg><script>alert(\"é\")</script> &amp; <img src=x>";
        float[][] values = values();
        Arrays.fill(values[3], Float.NaN);
        Raster stack = stack(values, band -> words + band);
        Path file = folder.resolve("both.html");
        Report.write(file, words, mois(stack, MoisSettings.builder()), geo(stack), WORKERS, Monitor.NONE);
        Document page = Jsoup.parse(file);

        assertThat(page.select("h1").text()).isEqualTo(words);
        assertThat(page.title()).startsWith(words);
        assertThat(page.select(".notices").text()).contains(words + 3);
        assertThat(page.select("details tr").get(4).text())
                .startsWith(words + 3)
                .endsWith("not used");
        assertThat(page.select("script, link, [href]")).isEmpty();
        assertThat(page.select("[src]").eachAttr("src")).isNotEmpty().allMatch(src -> src.startsWith("data:image/png"));
        assertThat(page.select("style").first().data()).contains("body {").doesNotContain("&", "url(");
    }

    @Test
    void signaturesGoByPolarisationAndDate() throws IOException {
        Raster mixed = stack(values(), band -> (band % 2 == 0 ? "VV_" : "VH_") + (2023 - band / 2) + "0101");
        Document page = page(mois(mixed, MoisSettings.builder()));

        assertThat(charts(page)).startsWith("Signatures, VV", "Signatures, VH");
        assertThat(page.select("svg").first().select("circle").eachAttr("cx").subList(0, 4))
                .map(Double::valueOf)
                .isSorted();
        assertThat(page(mois(stack(values(), band -> "b" + band), MoisSettings.builder()))
                        .select("svg")
                        .first()
                        .text())
                .endsWith("band");
    }

    @Test
    void saysWhatBecameOfTheFit() throws IOException {
        Path model = folder.resolve("model.json");
        Document unfinished =
                page(mois(STACK, MoisSettings.builder().maxIterations(2).saveModelFile(model)));
        Document applied = page(mois(STACK, MoisSettings.builder().modelFile(model)));
        float[][] empty = values();
        Arrays.stream(empty).forEach(band -> Arrays.fill(band, Float.NaN));
        Document nothing = page(mois(
                new ArrayRaster(WIDTH, HEIGHT, STACK.bands(), empty),
                MoisSettings.builder().modelFile(model)));

        assertThat(fact(unfinished, "Fit")).isEqualTo("not converged");
        assertThat(unfinished.select(".notices code").eachText()).contains("maxIterations");
        assertThat(fact(applied, "Fit")).isEqualTo("saved model");
        assertThat(charts(applied)).doesNotContain("Convergence");
        assertThat(fact(nothing, "Sample")).isEqualTo("0");
        assertThat(nothing.select("svg").outerHtml()).doesNotContain("NaN");
    }

    @Test
    void theMapAndTheTableAgreeWithTheClusters() throws IOException {
        GeoResult result = geo(STACK);
        Path file = folder.resolve("geo.html");
        Report.write(file, "scene", result, WORKERS, Monitor.NONE);
        Document page = Jsoup.parse(file);
        int[] map = picture(page, "class_indices").getRGB(0, 0, WIDTH, HEIGHT, null, 0, WIDTH);

        for (Cluster cluster : result.clusters()) {
            assertThat(Arrays.stream(map).filter(argb -> argb == (0xff000000 | cluster.rgb())))
                    .hasSize((int) cluster.pixels());
            assertThat(page.select("tr:contains(" + cluster.name() + ") td").eachText())
                    .contains(String.format(Locale.ROOT, "%,d", cluster.pixels()));
        }
        assertThat(page.select("tr:contains(Geography) td").get(1).text().replace(",", ""))
                .isEqualTo(String.valueOf(result.diagnostics().geoGraph().links()));
    }

    @Test
    void isTheSameInAnyLocaleAndOnAnyThreads() throws IOException {
        MoisResult result = mois(STACK, MoisSettings.builder().outputChange(true));
        Report.write(folder.resolve("one.html"), "scene", result, Workers.of(1), Monitor.NONE);
        Locale before = Locale.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("ar-EG"));
            Report.write(folder.resolve("two.html"), "scene", result, Workers.of(3), Monitor.NONE);
        } finally {
            Locale.setDefault(before);
        }

        assertThat(folder.resolve("two.html")).hasSameBinaryContentAs(folder.resolve("one.html"));
        assertThat(Jsoup.parse(folder.resolve("one.html")).select("img").eachAttr("alt"))
                .contains("change_score");
    }

    @Test
    void aCancelledReportLeavesTheOldOne() throws IOException {
        MoisResult result = mois(STACK, MoisSettings.builder());
        Path file = Files.writeString(folder.resolve("report.html"), "old");
        Monitor cancelled = (stage, fraction) -> {
            throw new CancellationException();
        };

        assertThatThrownBy(() -> Report.write(file, "scene", result, WORKERS, cancelled))
                .isInstanceOf(CancellationException.class);
        assertThat(file).hasContent("old");
    }

    private static float[][] values() {
        return IntStream.range(0, BANDS)
                .mapToObj(band -> STACK.read(STACK.bounds(), band))
                .toArray(float[][]::new);
    }

    private static Raster stack(float[][] values, IntFunction<String> names) {
        List<BandInfo> bands = IntStream.range(0, BANDS)
                .mapToObj(band -> BandInfo.of(names.apply(band), "intensity", ""))
                .toList();
        return new ArrayRaster(WIDTH, HEIGHT, bands, values);
    }

    private static MoisResult mois(Raster stack, MoisSettings.Builder settings) {
        return MoisJob.plan(stack, settings.rank(2).build()).run(Roi.none(), WORKERS, Monitor.NONE);
    }

    private static GeoResult geo(Raster stack) {
        GeoSettings settings =
                GeoSettings.builder().clusterCount(3).patchSize(4).build();
        return GeoJob.plan(stack, settings).run(Roi.none(), WORKERS, Monitor.NONE);
    }

    private Document page(MoisResult result) throws IOException {
        Path file = folder.resolve("report.html");
        Report.write(file, "scene", result, WORKERS, Monitor.NONE);
        return Jsoup.parse(file);
    }

    private static List<String> charts(Document page) {
        return page.select("svg").eachAttr("aria-label");
    }

    private static String fact(Document page, String name) {
        return page.select("dt:matches(^" + name + "$) + dd").text();
    }

    private static BufferedImage picture(Document page, String title) throws IOException {
        String source = page.getElementsByAttributeValue("alt", title).attr("src");
        byte[] png = Base64.getDecoder().decode(source.substring(source.indexOf(',') + 1));
        return ImageIO.read(new ByteArrayInputStream(png));
    }
}
