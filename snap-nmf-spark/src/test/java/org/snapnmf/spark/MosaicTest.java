package org.snapnmf.spark;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.snapnmf.cli.geotiff.Rasters;
import org.snapnmf.simulation.SimulatedStack;
import org.snapnmf.simulation.Speckle;

/** Compares the mosaic and the summary with those of the run on one machine. */
class MosaicTest {

    private static List<Path> inputs;

    @TempDir
    Path folder;

    @BeforeAll
    static void writeInputs(@TempDir Path shared) throws IOException {
        inputs = Scenes.write(shared, 260, 200);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "mois --rank 2 --output-reconstruction --output-noise --output-change",
                "despeckle --strength 1.5 --compress",
                "despeckle --bands 06Feb2020,01Jan2020,25Jan2020",
                "change --false-alarm-rate 0.01",
                "change --baseline season",
                "geonmf --cluster-count 4",
                "geonmf --cluster-count 3 --output-factors"
            })
    void hasTheBitsAndTheFindingsOfOneMachine(String command) throws IOException {
        List<String> call = Call.words(List.of(command.split(" ")), inputs);
        Path single = folder.resolve("single.tif");
        Path out = folder.resolve("a folder/of tiles");
        Call plain = Call.plain(call, "-o", single, "--save-model-file", folder.resolve("model.json"))
                .assertDone();
        Call tiled =
                Call.on(new SerialCluster(), "--tile-size", 71, call, "-o", out).assertDone();

        Scenes.assertSameBits(out, single);
        assertThat(tiled.findings()).isEqualTo(plain.findings());
        assertThat(tiled.err()).isEqualTo(plain.err());
        assertThat(out.resolve("model.json")).hasSameTextualContentAs(folder.resolve("model.json"));
        assertThat(Scenes.tiles(out)).hasSize(10);
        assertThat(tiled.out()).contains("10 with data and 2 without; 12 computed now");
        String described = "(?m)^ *(Size is|Origin|Pixel Size|Description|NoData|Unit Type|ID\\[|\\d: \\d+,\\d).*";
        assertThat(lines(out.resolve("mosaic.vrt"), described))
                .hasSizeGreaterThan(5)
                .containsAnyOf("    ID[\"EPSG\",32632]]")
                .isSubsetOf(lines(single, described));
    }

    @Test
    void classesKeepTheirColoursAndNames() throws IOException {
        Path out = folder.resolve("out");
        Call.on(new SerialCluster(), "geonmf", inputs, "-o", out, "--cluster-count", 3)
                .assertDone();
        String entry = " *[0-2]: \\d+,\\d+,\\d+,255";
        assertThat(lines(out.resolve("mosaic.vrt"), entry))
                .hasSize(3)
                .isEqualTo(lines(Scenes.tiles(out).get(0), entry));
        assertThat(Scenes.gdal("gdalinfo", out.resolve("mosaic.vrt")))
                .contains("Type=Byte, ColorInterp=Palette", "Categories:");
    }

    @Test
    void takesAListAMaskAndASavedModel() throws IOException {
        Path list = Files.writeString(
                folder.resolve("list.txt"),
                "\uFEFF# six dates\r\n\r\n" + String.join("\r\n", Call.words(inputs.subList(1, 6))));
        Path mask = Rasters.write(folder.resolve("mask.tif"), new SimulatedStack(200, 150, 1, 1, 1, Speckle.gamma(4)));
        Path single = folder.resolve("single.tif");
        Path model = folder.resolve("saved.json");
        Call.plain("despeckle", inputs, "-o", single, "--roi-mask", mask).assertDone();
        List<Object> call = List.of("despeckle", "file://" + inputs.get(0), "@" + list, "--tile-size", 128);

        Path out = folder.resolve("fitted");
        Path report = out.resolve("report.html");
        Call.on(
                        new SerialCluster(),
                        call,
                        "-o",
                        out,
                        "--roi-mask",
                        mask,
                        "--save-model-file",
                        model,
                        "--report-file",
                        report)
                .assertDone();
        Scenes.assertSameBits(out, single);
        assertThat(report).content().contains("<img", "and 5 more");

        Call.on(new SerialCluster(), call, "-o", folder.resolve("applied"), "--model-file", model)
                .assertDone();
        Scenes.assertSameBits(folder.resolve("applied"), single);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-a_srs EPSG:4326 -a_ullr 9 46 10 45 -mo AREA_OR_POINT=Point",
                "-a_srs +proj=laea~+lat_0=47~+lon_0=11~+x_0=1000~+datum=WGS84 -a_ullr 0 9000 5000 4000",
                "-a_srs +proj=lcc~+lat_1=36~+lat_2=34~+lon_0=-79~+a=6377397~+rf=299~+towgs84=598,73,418 -a_ullr 0 9000 5000 4000",
                "-a_srs EPSG:4326 -gcp 0 0 9 46 -gcp 90 0 10 46.1 -gcp 0 70 9.1 45 -gcp 90 70 10.1 45.1"
            })
    void liesWhereTheSingleFileLies(String placing) throws IOException {
        Path out = folder.resolve("out");
        Path input = placed(placing);
        assertThat(Call.on(new SerialCluster(), "mois", input, "-o", out, "--rank", 1, "--tile-size", 64)
                        .assertDone()
                        .err())
                .doesNotContain("CRS");
        String place = " *(Upper|Lower) (Left|Right).*|.* -> .*";
        assertThat(lines(out.resolve("mosaic.vrt"), place))
                .hasSizeGreaterThan(3)
                .isEqualTo(lines(input, place));
        assertThat(onWgs84(out.resolve("mosaic.vrt"))).isEqualTo(onWgs84(input));
    }

    /** The corners after the datum's shift; null for a file with tie points. */
    private static JsonElement onWgs84(Path file) throws IOException {
        return JsonParser.parseString(Scenes.gdal("gdalinfo -json", file))
                .getAsJsonObject()
                .get("wgs84Extent");
    }

    @Test
    void aCrsThatCannotBeStatedIsNotGuessed() throws IOException {
        Path input = placed("-a_srs +proj=tmerc~+lon_0=11~+datum=NAD27 -a_ullr 0 9000 5000 4000");
        Call call = Call.on(new SerialCluster(), "mois", input, "-o", folder.resolve("out"), "--rank", 1);
        assertThat(call.assertDone().err()).contains("The mosaic states no CRS");
        assertThat(folder.resolve("out/mosaic.vrt"))
                .content()
                .contains("<GeoTransform>")
                .doesNotContain("<SRS>");
    }

    /** A small stack, georeferenced by options of gdal_translate in which ~ is a space. */
    private Path placed(String options) throws IOException {
        Path stack = Rasters.write(folder.resolve("stack.tif"), new SimulatedStack(90, 70, 3, 1, 1, Speckle.gamma(4)));
        List<String> words = List.of(options.split(" ")).stream()
                .map(word -> word.replace('~', ' '))
                .toList();
        Scenes.gdal("gdal_translate -q", words, stack, folder.resolve("placed.tif"));
        return folder.resolve("placed.tif");
    }

    private static List<String> lines(Path file, String pattern) throws IOException {
        return Scenes.gdal("gdalinfo", file)
                .lines()
                .filter(line -> line.matches(pattern))
                .toList();
    }
}
