package org.snapnmf.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.snapnmf.cli.geotiff.GeoTiffRaster;
import org.snapnmf.run.InputException;
import org.snapnmf.run.SafeFile;

class DemoCommandTest {

    private static final List<String> NAMES = List.of("a.tif", "b.tif");

    @TempDir
    Path folder;

    @Test
    void recoversTheTruthOfItsScene() throws IOException {
        Path demo = folder.resolve("new folder/demo");
        String out = Cli.run("demo", demo).assertDone().out();

        // ln of Gamma speckle has the variance ψ'(L) and the mean ψ(L) - ln L, which is 2.25 dB in all for L = 4.4.
        assertThat(number(out, "falls from (\\S+) dB")).isCloseTo(2.25, within(0.01));
        assertThat(number(out, "dB to (\\S+) dB")).isLessThan(0.6);
        assertThat(number(out, "(\\S+)% of the moving shore")).isGreaterThan(50);
        assertThat(number(out, "(\\S+)% of the rest")).isLessThan(2);
        assertThat(number(out, "accuracy (\\S+)")).isGreaterThan(0.9);
        assertThat(out).contains("5 of 5 ships", demo.toString(), "report.html");
        assertThat(Files.readString(demo.resolve("report.html")))
                .contains("<h2>MoIS-Despeckle", "<h2>MoIS-Change", "<h2>MoIS-NMF", "<h2>GeoNMF");
        try (GeoTiffRaster classes = GeoTiffRaster.open(demo.resolve("classes.tif"))) {
            assertThat(classes.degrees(0, 0).orElseThrow().longitude()).isCloseTo(3, within(1e-6));
        }
    }

    @Test
    void refusesToReplaceAFileOfTheUsers() throws IOException {
        Path own = Files.writeString(folder.resolve("stack.tif"), "mine");

        Cli.run("demo", folder).assertRefused("stack.tif exists", "another folder");
        Cli.run("demo", own).assertRefused("is a file");
        Cli.run("demo", own.resolve("below")).assertRefused("cannot be made");
        assertThat(own).hasContent("mine");
        assertThat(folder.toFile().list()).containsExactly("stack.tif");
    }

    @Test
    void aSecondRunReplacesItsOwnFilesAndLeavesOthers() throws IOException {
        Path notes = Files.writeString(folder.resolve("notes.txt"), "mine");
        new DemoFolder(folder, NAMES).write("a.tif", file -> SafeFile.writeText(file, "first"));
        new DemoFolder(folder, NAMES).write("a.tif", file -> SafeFile.writeText(file, "second"));

        assertThat(folder.resolve("a.tif")).hasContent("second");
        assertThat(notes).hasContent("mine");
    }

    @Test
    void aFileThatTheUserChangedIsNoLongerTheDemos() throws IOException {
        new DemoFolder(folder, NAMES).write("b.tif", file -> SafeFile.writeText(file, "demo"));
        Files.writeString(folder.resolve("b.tif"), "mine");

        assertThatThrownBy(() -> new DemoFolder(folder, NAMES))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("b.tif");
    }

    private static double number(String text, String pattern) {
        Matcher found = Pattern.compile(pattern).matcher(text);
        assertThat(found.find()).as(text).isTrue();
        return Double.parseDouble(found.group(1));
    }
}
