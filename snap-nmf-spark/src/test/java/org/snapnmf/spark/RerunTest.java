package org.snapnmf.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.snapnmf.cli.geotiff.Rasters;
import org.snapnmf.raster.ArrayRaster;
import org.snapnmf.raster.Window;
import org.snapnmf.run.Workers;
import org.snapnmf.simulation.SimulatedStack;
import org.snapnmf.simulation.Speckle;

/** Crashes, reruns, rival runs and refusals, on a scene of six tiles of which the first has no data. */
class RerunTest {

    @TempDir
    Path folder;

    private List<Path> inputs;
    private Path out;

    @BeforeEach
    void writeInputs() throws IOException {
        inputs = Scenes.write(folder.resolve("in"), 260, 200);
        out = folder.resolve("out");
    }

    private Call change(Cluster cluster, Object... more) {
        return Call.on(cluster, "--tile-size", 100, "change", inputs, "-o", out, List.of(more));
    }

    private Call assertSameAsPlain(Object... more) throws IOException {
        Path single = folder.resolve("single.tif");
        Call plain = Call.plain("change", inputs, "-o", single, "--overwrite", List.of(more));
        Scenes.assertSameBits(out, single);
        return plain;
    }

    @Test
    void theSameCallComputesOnlyWhatIsMissing() throws IOException {
        List<Object> extras = List.of("--overwrite", "--report-file", folder.resolve("report.html"));
        assertThat(change(SerialCluster.crashingAfter(4), extras).status()).isOne();
        assertThat(Scenes.tiles(out)).hasSize(3);
        assertThat(out.resolve("mosaic.vrt")).doesNotExist();

        SerialCluster second = new SerialCluster();
        Call resumed = change(second, extras, "--threads", 1).assertDone();
        assertThat(second.given).containsExactly(4, 5);
        String areas = "Changed:.*|.* 2020-\\d\\d-\\d\\d  .*";
        assertThat(resumed.out().lines().filter(line -> line.matches(areas)))
                .isNotEmpty()
                .isEqualTo(assertSameAsPlain()
                        .out()
                        .lines()
                        .filter(line -> line.matches(areas))
                        .toList());

        SerialCluster third = new SerialCluster();
        assertThat(change(third, extras.subList(1, 3)).assertDone().out()).contains("0 computed now");
        assertThat(third.task).isNull();
    }

    @Test
    void damagedTilesAndADamagedModelAreMadeAgain() throws IOException {
        change(new SerialCluster()).assertDone();
        String model = Files.readString(out.resolve("model.json"));
        List<Path> tiles = Scenes.tiles(out);
        Files.delete(tiles.get(0));
        Files.write(tiles.get(2), Arrays.copyOf(Files.readAllBytes(tiles.get(2)), 5000));
        Files.writeString(out.resolve("model.json"), model.replace('3', '4'));

        assertThat(change(SerialCluster.crashingAfter(1)).status()).isOne();
        assertThat(out.resolve("mosaic.vrt")).doesNotExist();
        SerialCluster cluster = new SerialCluster();
        change(cluster).assertDone();
        assertThat(cluster.given).containsExactly(3);
        assertThat(out.resolve("model.json")).hasContent(model);
        assertSameAsPlain();
    }

    @Test
    void otherSettingsAreRefusedUnlessTheyMayOverwrite() throws IOException {
        change(new SerialCluster()).assertDone();
        Path notes = Files.writeString(out.resolve("notes.txt"), "mine");
        change(null, "--false-alarm-rate", 0.1)
                .assertRefused("--false-alarm-rate was 0.001, and is now 0.1", "--overwrite");
        change(null, "--tile-size", 64).assertRefused("--tile-size was 100");
        Call.on(null, "mois", inputs, "-o", out).assertRefused("the command was change, and is now mois");
        change(null, "--false-alarm-rate", "1e-3").assertDone();

        change(new SerialCluster(), "--false-alarm-rate", 0.1, "--tile-size", 200, "--overwrite")
                .assertDone();
        assertThat(Scenes.tiles(out)).hasSize(2);
        assertThat(notes).hasContent("mine");
        assertSameAsPlain("--false-alarm-rate", 0.1);
    }

    @Test
    void anInputThatChangedIsNamed() {
        change(SerialCluster.crashingAfter(3));
        touch(inputs.get(3));
        change(null).assertRefused("input file 4 was", inputs.get(3).toString());

        change(new SerialCluster(done -> touch(inputs.get(1))), "--overwrite")
                .assertRefused("changed during the run", inputs.get(1).toString());
        assertThat(out.resolve("mosaic.vrt")).doesNotExist();
    }

    private static void touch(Path file) {
        assertThat(file.toFile().setLastModified(file.toFile().lastModified() + 5000))
                .isTrue();
    }

    @Test
    void anExecutorThatSeesOtherValuesWritesNothing() throws IOException {
        Path other = inputs.get(5);
        long size = Files.size(other);
        Cluster cluster = (call, task, source, tiles) -> {
            float[] values = Rasters.values(other)[0];
            for (int i = 0; i < values.length; i++) {
                values[i] = (float) Math.pow(10, values[i] / 10);
            }
            Rasters.write(
                    other,
                    new ArrayRaster(260, 200, source.scene().raster().bands().subList(5, 6), new float[][] {values}));
            return new SerialCluster().run(call, task, source, tiles);
        };
        change(cluster).assertRefused("On an executor");
        assertThat(other).hasSize(size);
        assertThat(Scenes.tiles(out)).isEmpty();
    }

    @Test
    void twinRunsBothEndWell() throws IOException {
        SerialCluster twin = new SerialCluster();
        change(new SerialCluster(done -> {
                    if (done == 2) {
                        change(twin).assertDone();
                    }
                }))
                .assertDone();
        assertThat(twin.given).containsExactly(2, 3, 4, 5);
        assertSameAsPlain();
        try (Stream<Path> files = Files.walk(out)) {
            assertThat(files).noneMatch(file -> file.toString().endsWith(".part"));
        }
    }

    @Test
    void aTaskOfAReplacedRunCannotWrite() throws IOException {
        SerialCluster old = SerialCluster.crashingAfter(0);
        change(old, "--false-alarm-rate", 0.2);
        TileStore zombie = new TileStore(new LocalLocation(out), old.task.runId());
        Location part = zombie.part();
        part.write(Location.of("a tile under way"));

        change(SerialCluster.crashingAfter(0), "--overwrite");
        assertThatThrownBy(() -> old.task.run(4, Workers.of(1))).hasMessageContaining("another run has replaced it");
        assertThatThrownBy(() -> zombie.finish(new Window(100, 100, 100, 100), new Receipt(16, new double[0]), part))
                .hasMessageContaining("another run has replaced it");
        assertThat(Scenes.tiles(out)).isEmpty();
    }

    @Test
    void ofTwoRunsThatFoundTheFolderEmptyOneIsRefused() throws IOException {
        Map<String, String> settings = Map.of("the command", "mois");
        RunFolder slower = new RunFolder(new LocalLocation(out), settings, false);
        change(new SerialCluster()).assertDone();
        assertThatThrownBy(() -> slower.claim(new RunRecord(RunRecord.VERSION, settings, "", List.of()), "{}"))
                .hasMessageContaining("holds another run");
        change(null).assertDone();
    }

    @Test
    void badInputGetsTheCommandLinesMessageAndLeavesNothing() throws IOException {
        Path text = Files.writeString(folder.resolve("text.tif"), "no image");
        Path lone = Rasters.write(folder.resolve("lone.tif"), new SimulatedStack(50, 50, 1, 1, 1, Speckle.gamma(4)));
        for (List<?> call : List.<List<?>>of(
                List.of("mois", inputs, "--rank", 6),
                List.of("mois", inputs, "--input-scale", "amplitude"),
                List.of("despeckle", inputs, "--strength", 0),
                List.of("despeckle", inputs, "--bands", "HH"),
                List.of("change", lone),
                List.of("change", inputs, "--model-file", text),
                List.of("geonmf", inputs, text),
                List.of("mois", folder.resolve("missing.tif")))) {
            Call plain = Call.plain(call, "-o", folder.resolve("single.tif"));
            plain.assertRefused("Error: ");
            assertThat(Call.on(null, call, "-o", out)).isEqualTo(plain);
        }
        change(null, "--tile-size", 0).assertRefused("--tile-size is 0");
        change(null, "@" + folder.resolve("missing.txt")).assertRefused("missing.txt is not a file");
        change(null, "@" + lone).assertRefused("names no file");
        change(null, "nosuch:///a.tif").assertRefused("nosuch:///a.tif cannot be reached");
        change(null, "--report-file", text).assertRefused("--report-file", "exists");
        change(null, "--report-file", inputs.get(0), "--overwrite").assertRefused("another file of this run");
        change(null, "--report-file", out.resolve("model.json")).assertRefused("another file of this run");
        change(null, "-o", text).assertRefused("is a file");
        change(null, "-o", text.resolve("below")).assertRefused("cannot be written");
        Call.on(null, "geonmf", inputs, "-o", out, "--map-resolution", "patch").assertRefused("Spark");
        Call.on(null, "rank", inputs).assertRefused("Unmatched");
        assertThat(out).doesNotExist();
    }

    @Test
    void filesOfTheUserAreNotReplaced() throws IOException {
        Path model = Files.writeString(Files.createDirectory(out).resolve("model.json"), "mine");
        change(null).assertRefused("holds model.json");
        assertThat(model).hasContent("mine");

        change(new SerialCluster(), "--overwrite").assertDone();
        change(null, "--model-file", model, "--overwrite").assertRefused("is read by this run");
    }
}
