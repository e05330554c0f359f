package org.snapnmf.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The graphs of 1.0.0 that hold an operator of ours, unchanged, in real gpt. */
@EnabledIfEnvironmentVariable(named = "SNAP_HOME", matches = ".*\\S.*", disabledReason = "SNAP_HOME is not set.")
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "The release's scripts need a POSIX shell.")
class ReleasedGraphsIT {

    private static final Path GRAPHS = Path.of("src/test/resources/graphs-1.0.0");

    private static Gpt gpt;

    @BeforeAll
    static void installAndRunTheCommandLine(@TempDir Path folder) throws Exception {
        gpt = Gpt.install(folder);
        gpt.commandLine("mois stack.tif -o mois.tif --rank 2 --output-reconstruction --save-model-file model.json");
    }

    /** Runs the graph, which writes the product of its own name. */
    private static Release.Outcome run(String graph, String variables, String... more) throws Exception {
        Files.copy(GRAPHS.resolve(graph + ".xml"), gpt.file(graph + ".xml"));
        return gpt.run(graph + ".xml -Poutput=" + graph + ".dim " + variables, more);
    }

    private static void runOnSeveral(String graph, String variables, List<String> inputs) throws Exception {
        Release.Outcome outcome = run(graph, variables, "-Pinputs=" + String.join(",", inputs));
        if (outcome.output().contains("no input products found in \n")) {
            String diagnosis = gpt.run("--diag").succeeded();
            assumeFalse(
                    Pattern.compile("Java version: (2[5-9]|[3-9]\\d)")
                            .matcher(diagnosis)
                            .find(),
                    "SNAP's ProductSet-Reader does not work on Java 25.");
        }
        outcome.succeeded();
    }

    @Test
    void factorise() throws Exception {
        run("factorise", "-Pinput=stack.tif -Pbands= -Prank=2").succeeded();
        assertThat(gpt.dimapBand("factorise", "factor_1")).isEqualTo(gpt.tiffBand("mois.tif", 0));
    }

    @Test
    void applyModelTakesAModelOfTheCommandLine() throws Exception {
        run("apply-model", "-Pinput=stack.tif -PmodelFile=model.json").succeeded();
        assertThat(gpt.dimapBand("apply-model", "factor_2")).isEqualTo(gpt.tiffBand("mois.tif", 1));
    }

    @Test
    void despeckleGivesTheReconstructionAlone() throws Exception {
        gpt.assumeOperator("BandSelect");
        run("despeckle", "-Pinput=stack.tif -Prank=2").succeeded();
        List<String> bands = gpt.tiffBands("stack.tif");
        assertThat(gpt.dimapBands("despeckle")).containsExactlyInAnyOrderElementsOf(bands);
        assertThat(gpt.dimapBand("despeckle", bands.get(0))).isEqualTo(gpt.tiffBand("mois.tif", 2));
    }

    @Test
    void landCover() throws Exception {
        gpt.commandLine("geonmf mois.tif -o map.tif --cluster-count 4");
        run("land-cover", "-Pinput=stack.tif -Prank=2 -PclusterCount=4").succeeded();
        assertThat(gpt.dimapBand("land-cover", "class_indices")).isEqualTo(gpt.tiffBand("map.tif", 0));
    }

    @Test
    void classifyTrainsOnThePolygonsOfTheStack() throws Exception {
        gpt.assumeOperator("Random-Forest-Classifier");
        gpt.runChains(List.of(gpt.chain("stack.tif", List.of(), "marked")));
        String polygon =
                "org.esa.snap.Geometry\tgeometry:Polygon%nID0\tPOLYGON ((%d 6099900, %d 6099900, %<d 6099600, %d 6099600, %<d 6099900))%n";
        Path vectors = gpt.file("marked.data/vector_data");
        Files.createDirectories(vectors);
        Files.writeString(vectors.resolve("west.csv"), polygon.formatted(500_100, 500_400, 500_100));
        Files.writeString(vectors.resolve("east.csv"), polygon.formatted(505_100, 505_400, 505_100));
        run("classify", "-Pinput=marked.dim -Prank=2").succeeded();
        assertThat(gpt.dimapBands("classify")).containsExactlyInAnyOrder("LabeledClasses", "Confidence");
    }

    @Test
    void stackMoisOnNineRealFilesAgreesWithTheCommandLine() throws Exception {
        gpt.assumeOperator("CreateStack");
        List<String> dates = Gpt.sharedData("s1-cerro-prieto", "Sentinel1_").stream()
                .map(Path::toString)
                .toList();
        gpt.commandLine("mois --bands VV -o real.tif", dates.toArray(String[]::new));
        runOnSeveral("stack-mois", "-Pbands=band_1_* -Prank=3", dates);

        float[] expected = gpt.tiffBand("real.tif", 0);
        float[] actual = gpt.dimapBand("stack-mois", "factor_1");
        double difference = 0;
        double sum = 0;
        for (int i = 0; i < expected.length; i++) {
            if (expected[i] >= 0 && actual[i] >= 0) {
                difference += Math.abs(actual[i] - expected[i]);
                sum += expected[i];
            }
        }
        assertThat(difference / sum).isLessThan(0.01);
    }

    @Test
    void coregisterMois() throws Exception {
        gpt.assumeOperator("Warp");
        // Cross-Correlation takes many seconds for each further date.
        runOnSeveral(
                "coregister-mois",
                "-Pbands=HH -Prank=1",
                GrdScenes.write(gpt.file("")).subList(0, 2));
        assertThat(gpt.dimapBand("coregister-mois", "factor_1")[140 * 412 + 200])
                .isPositive();
    }
}
