package org.snapnmf.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.snapnmf.cli.geotiff.GeoTiffWriter;
import org.snapnmf.cli.geotiff.Rasters;
import org.snapnmf.raster.ArrayRaster;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.raster.Raster;
import org.snapnmf.simulation.Speckle;

/** {@code geonmf} on tables and chips. */
class GeoPatchesTest {

    private static final String TABLE = """
            id,lat,lon,a,b
            =1+1,10,179.9999,1.0,5
            "@SUM(A1), ""x""\",10,-179.9999,1.1,5.2
            -7,10.0002,180,0.9,5.1
            a;=cmd,-30,20,8,-1
            007,-30.0002,20,8.2,-1.1
            void,0,0,,
            """;

    @TempDir
    private Path folder;

    @Test
    void aTableGivesCsvWithoutFormulas() throws IOException {
        Path out = folder.resolve("out.csv");
        assertThat(cluster(table(), out).assertDone().err()).contains("1 of 6 patches have no data");
        List<CSVRecord> rows = rows(out);
        assertThat(rows.get(0)).containsExactly("id", "latitude", "longitude", "cluster", "factor_1", "factor_2");
        assertThat(rows.stream().skip(1).map(row -> row.get(0)))
                .containsExactly("'=1+1", "'@SUM(A1), \"x\"", "-7", "a;'=cmd", "007", "void");
        assertThat(rows.stream().skip(1).map(row -> row.get(3))).containsExactly("0", "0", "0", "1", "1", "");
        assertThat(rows.get(2).get(2)).isEqualTo("-179.9999");
    }

    @Test
    void aTableGetsAReportWithItsPositionsAndMeans() throws IOException {
        Path report = folder.resolve("report.html");
        Cli.run("geonmf", table(), "-o", folder.resolve("out.csv"), "--cluster-count", 2, "--report-file", report)
                .assertDone();
        String page = Files.readString(report);
        String positions = page.substring(page.indexOf("<svg"), page.indexOf("</svg>"));
        assertThat(positions).contains("longitude");
        assertThat(positions.split("<circle")).hasSize(5 + 1);
        assertThat(page).contains("<td>a</td><td></td><td>1</td><td>8.1</td>");
        Cli.run("geonmf", table(), "-o", folder.resolve("other.csv"), "--save-model-file", folder.resolve("m.json"))
                .assertRefused("--save-model-file is for scenes");
    }

    @Test
    void aTableGivesGeoJsonWithItsIdsAsTheyAre() throws IOException {
        Path out = folder.resolve("out.GeoJSON");
        cluster(table(), out).assertDone();
        JsonArray features =
                JsonParser.parseString(Files.readString(out)).getAsJsonObject().getAsJsonArray("features");
        JsonObject second = features.get(1).getAsJsonObject();
        assertThat(second.get("geometry").toString()).isEqualTo("{\"type\":\"Point\",\"coordinates\":[-179.9999,10]}");
        assertThat(second.getAsJsonObject("properties").get("id").getAsString()).isEqualTo("@SUM(A1), \"x\"");
        assertThat(second.getAsJsonObject("properties").get("factor_2").getAsDouble())
                .isNotNegative();
        assertThat(features.get(5).toString()).contains("\"cluster\":null");
    }

    /** The first zone's chips are bright in VV, and the second's in VH, whichever order a file has its bands in. */
    @Test
    void chipsInSeveralProjectionsAreClustered() throws IOException {
        Path chips = Files.createDirectories(folder.resolve("my chips/süd")).getParent();
        for (int i = 0; i < 8; i++) {
            List<String> bands = i % 4 < 2 ? List.of("VV", "VH") : List.of("VH", "VV");
            Rasters.write(
                    chips.resolve((i % 2 == 0 ? "" : "süd/") + i + ".TIF"),
                    chip(bands, i % 2 == 0 ? "VV" : "VH", i),
                    GeoTiffWriter.onMap(i % 2 == 0 ? 32632 : 32633, 499_920 + i / 2 * 160, 80, 10));
        }
        Files.writeString(chips.resolve("._0.TIF"), "left by macOS");
        Path out = folder.resolve("chips.csv");
        assertThat(cluster(chips, out).assertDone().out()).contains("patch spacing 160.1 m");

        List<CSVRecord> rows = rows(out);
        assertThat(rows.stream().skip(1).map(row -> row.get(0) + ":" + row.get(3)))
                .containsExactly("0:0", "2:0", "4:0", "6:0", "süd/1:1", "süd/3:1", "süd/5:1", "süd/7:1");
        assertThat(Double.parseDouble(rows.get(1).get(1))).isCloseTo(0, within(1e-7));
        assertThat(Double.parseDouble(rows.get(5).get(2))).isCloseTo(15, within(1e-7));

        Path odd = chips.resolve("odd.tif");
        Rasters.write(odd, chip(List.of("VV"), "VV", 0));
        cluster(chips, folder.resolve("x.csv")).assertRefused("odd.tif has 1 bands");
        Rasters.write(odd, chip(List.of("VV", "VH"), "VV", 0), GeoTiffWriter.withoutGeoreferencing());
        cluster(chips, folder.resolve("x.csv")).assertRefused("odd.tif has no georeferencing");
    }

    @Test
    void wrongCallsAreRefusedAndHarmNothing() throws IOException {
        Path table = table();
        Path out = folder.resolve("out.csv");
        cluster(table, folder.resolve("map.tif")).assertRefused(".csv or .geojson");
        cluster(folder, out).assertRefused("holds no .tif file");
        cluster(Rasters.write(folder.resolve("one.tif"), chip(List.of("VV"), "VV", 0)), out)
                .assertRefused("single image");
        Cli.run("geonmf", table, "-o", table, "--overwrite").assertRefused("also an input");
        Cli.run("geonmf", table, "-o", out).assertRefused("only 5 distinct patches", "--cluster-count");
        Cli.run("geonmf", table, "-o", out, "--roi-mask", table).assertRefused("--roi-mask is for scenes");
        Cli.run("geonmf", table, "-o", out, "--encoding", "klingon").assertRefused("--encoding");
        Cli.run("geonmf", table, "-o", out, "--bands", "c").assertRefused("a, b");
        assertThat(out).doesNotExist();
        assertThat(table).hasContent(TABLE);
    }

    private static Cli cluster(Path input, Path output) {
        return Cli.run("geonmf", input, "-o", output, "--cluster-count", 2);
    }

    private Path table() throws IOException {
        return Files.writeString(folder.resolve("patches.csv"), TABLE);
    }

    private static Raster chip(List<String> bands, String bright, long seed) {
        float[][] values = new float[bands.size()][16 * 16];
        for (int b = 0; b < values.length; b++) {
            Arrays.fill(values[b], bands.get(b).equals(bright) ? 0.3f : 0.03f);
        }
        return Speckle.gamma(4.4)
                .applyTo(
                        new ArrayRaster(16, 16, bands.stream().map(BandInfo::of).toList(), values), seed);
    }

    private static List<CSVRecord> rows(Path file) throws IOException {
        try (CSVParser parser = CSVParser.parse(Files.readString(file), CSVFormat.RFC4180)) {
            return parser.getRecords();
        }
    }
}
