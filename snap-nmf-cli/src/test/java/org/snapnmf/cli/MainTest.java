package org.snapnmf.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Wrong calls, help, and how the console speaks. */
class MainTest {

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
