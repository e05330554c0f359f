package org.snapnmf.mois.internal.despeckle;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.snapnmf.mois.internal.despeckle.Parcels.error;
import static org.snapnmf.mois.internal.despeckle.Parcels.raster;
import static org.snapnmf.mois.internal.despeckle.Parcels.speckled;
import static org.snapnmf.mois.internal.despeckle.Parcels.truth;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.snapnmf.method.internal.CommonSettings;
import org.snapnmf.raster.Raster;
import org.snapnmf.report.Report;
import org.snapnmf.run.InputException;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;
import org.snapnmf.stack.InputScale;
import org.snapnmf.stack.Roi;

class DespeckleJobTest {

    private static final CommonSettings INTENSITY = common(InputScale.INTENSITY);

    @TempDir
    Path folder;

    private final float[][] values = speckled(truth(3), 4.4, 1);

    private static CommonSettings common(InputScale scale) {
        return new CommonSettings(List.of(), scale, 1, Optional.empty(), Optional.empty());
    }

    private static DespeckleResult run(Raster source, DespeckleSettings settings) {
        return DespeckleJob.plan(source, settings).run(Roi.none(), Workers.of(2), Monitor.NONE);
    }

    private float[][] despeckle(DespeckleSettings settings) {
        Raster source = raster(values);
        return Parcels.read(run(source, settings), source.bounds());
    }

    private float[][] despeckle(CommonSettings common) {
        return despeckle(DespeckleSettings.defaults(common));
    }

    private static void assertRefused(String words, Executable call) {
        String message = assertThrows(InputException.class, call).getMessage();
        assertTrue(message.contains(words), message);
    }

    @ParameterizedTest
    @EnumSource(names = {"DB", "AMPLITUDE"})
    void theBandsComeOutOnTheirOwnScale(InputScale scale) {
        float[][] expected = despeckle(INTENSITY);
        for (int band = 0; band < values.length; band++) {
            scale.fromIntensity(values[band], values[band].length);
            scale.fromIntensity(expected[band], values[band].length);
        }
        float[][] found = despeckle(common(scale));
        for (int band = 0; band < values.length; band++) {
            assertArrayEquals(expected[band], found[band], scale == InputScale.DB ? 0.01f : 0.001f);
        }
    }

    @Test
    void lessStrengthOrMoreLooksChangeLess() {
        double usual = error(despeckle(INTENSITY), values);

        assertTrue(error(despeckle(new DespeckleSettings(INTENSITY, 0.2, OptionalDouble.empty(), true)), values)
                < usual / 2);
        assertTrue(
                error(despeckle(new DespeckleSettings(INTENSITY, 1, OptionalDouble.of(50), true)), values) < usual / 2);
    }

    @Test
    void aSavedModelGivesTheSameBitsAndKeepsItsSettings() {
        Path file = folder.resolve("model.json");
        float[][] first =
                despeckle(new DespeckleSettings(INTENSITY.withModelFiles(file, null), 2, OptionalDouble.of(4), false));
        CommonSettings apply = INTENSITY.withModelFiles(null, file);

        assertArrayEquals(first, despeckle(apply));
        assertArrayEquals(first, despeckle(new DespeckleSettings(apply, 2, OptionalDouble.of(4), false)));
        assertRefused("`looks`", () -> despeckle(new DespeckleSettings(apply, 1, OptionalDouble.of(5), true)));
    }

    @Test
    void theFirstFormatOpensAndItsDamageIsNamed() throws IOException, URISyntaxException {
        Path fixture = Path.of(getClass().getResource("despeckle-v1.json").toURI());
        Path damaged = Files.writeString(
                folder.resolve("damaged.json"), Files.readString(fixture).replace("\"spreads\"", "\"other\""));

        assertEquals(0, error(despeckle(INTENSITY.withModelFiles(null, fixture)), truth(3)), 0.35);
        assertRefused("spreads", () -> despeckle(INTENSITY.withModelFiles(null, damaged)));
    }

    @Test
    void whatCannotBeFilteredIsRefused() {
        DespeckleSettings settings = DespeckleSettings.defaults(INTENSITY);

        assertRefused("`strength`", () -> new DespeckleSettings(INTENSITY, Double.NaN, OptionalDouble.empty(), true));
        assertRefused("`looks`", () -> new DespeckleSettings(INTENSITY, 1, OptionalDouble.of(0), true));
        assertRefused("set `looks`", () -> run(raster(1, 1, new float[][] {{1}, {2}}), settings));
    }

    @Test
    void aSceneOfOneRowIsFiltered() {
        Raster row = raster(20, 1, values);
        float[] clean = run(row, new DespeckleSettings(INTENSITY, 1, OptionalDouble.of(2), true))
                .read(row.bounds(), 0);

        assertEquals(0.01, clean[10], 0.004);
    }

    @Test
    void theReportShowsBeforeAfterAndTheRatio() throws IOException {
        Path file = folder.resolve("report.html");
        DespeckleResult result = run(raster(values), DespeckleSettings.defaults(INTENSITY));
        Report.write(file, "parcels", List.of(result), Workers.of(1), Monitor.NONE);
        Document page = Jsoup.parse(file.toFile());

        assertEquals(
                List.of("Input:", "Despeckled:", "Ratio x/q:", "Three despeckled bands:"),
                page.select("img").eachAttr("alt"));
        assertEquals(4.4, Double.parseDouble(page.selectFirst("dd.value").text()), 0.3);
        assertEquals(1, Double.parseDouble(page.select("td").get(1).text()), 0.02);
    }
}
