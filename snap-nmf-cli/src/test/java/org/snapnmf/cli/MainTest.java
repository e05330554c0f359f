package org.snapnmf.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Wrong calls, help, and how the console speaks. */
class MainTest {

    private static final Path DOCS = Path.of("../docs");

    @Test
    void withoutACommandItListsThem() {
        Cli call = Cli.run();
        assertThat(call.status()).isEqualTo(2);
        assertThat(call.err()).contains("mois", "rank", "Exit status");
        assertThat(Cli.run("--help").assertDone().out()).isEqualTo(call.err());
        assertThat(Cli.run("mois", "--help").assertDone().out()).contains("--save-model-file", "Default: 30000.");
    }

    @Test
    void wrongCallsGetAShortMessage() {
        Cli.run("moss").assertRefused("'moss'", "Did you mean: snap-nmf mois");
        Cli.run("mois", "a.tif").assertRefused("--output", "snap-nmf mois --help");
        Cli.run("mois", "a.tif", "-o", "b.tif", "--rank", "three").assertRefused("--rank", "three");
        Cli.run("rank", "a.tif", "--band", "VV").assertRefused("--bands");
        Cli.run("rank", "@absent.tif").assertRefused("@absent.tif does not exist");
        Cli.run("rank", "a\0b.tif").assertRefused("a?b.tif");
    }

    @Test
    void parametersBecomeFlags() {
        assertThat(Console.withFlags("`sourceBandNames`, `roiMaskName`, `inputScale`, `rank` (-Xmx9m) \u001b[2J"))
                .isEqualTo("--bands, --roi-mask, --input-scale, --rank (JAVA_OPTS=-Xmx9m) ?[2J");
    }

    @ParameterizedTest
    @CsvSource({"mois, MoIS-NMF", "geonmf, GeoNMF"})
    void optionsAreTheOperatorsParametersOrAreDescribedOnTheirOwn(String command, String operator) throws IOException {
        String table = Files.readString(DOCS.resolve("parameters.md"))
                .split("## " + operator + "\\R\\R")[1]
                .split("\\R\\R")[0];
        List<String> parameters = all("\\| (`\\w+`) \\|.*\\|.*\\|", table).stream()
                .map(Console::withFlags)
                .toList();
        List<String> options = all("(--[a-z-]+)", Cli.run(command, "--help").out());
        List<String> described = all("(--[a-z-]+)", Files.readString(DOCS.resolve("command-line.md")));
        assertThat(parameters).contains("--rank").isSubsetOf(options);
        assertThat(options).filteredOn(option -> !parameters.contains(option)).isSubsetOf(described);
    }

    private static List<String> all(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(found -> found.group(1))
                .toList();
    }

    @Test
    void theBarIsDrawnOnATerminalAloneAndLeavesNoTrace() {
        assertThat(progress(false)).isEqualToIgnoringNewLines("Note: between");
        String drawn = progress(true);
        assertThat(drawn)
                .contains("\r[###############---------------] 50% Fitting", " \rNote: between", "100% Writing")
                .doesNotContain("40%")
                .endsWith(" \r");
    }

    private static String progress(boolean terminal) {
        StringWriter err = new StringWriter();
        try (Console console = new Console(new PrintWriter(new StringWriter()), new PrintWriter(err), terminal)) {
            console.progress("Fitting", 0.5);
            console.progress("Fitting", 0.4);
            console.notices(List.of("between"));
            console.progress("Writing", 1);
        }
        return err.toString();
    }
}
