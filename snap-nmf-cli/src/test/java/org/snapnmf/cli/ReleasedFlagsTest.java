package org.snapnmf.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Scripts that were written against a release must still run. A release only adds to {@code released-flags.txt}. */
class ReleasedFlagsTest {

    @ParameterizedTest
    @CsvFileSource(resources = "released-flags.txt")
    void aCommandKeepsItsFlags(String commandAndFlags) {
        List<String> words = List.of(commandAndFlags.split(" "));
        String help = Cli.run(words.get(0), "--help").assertDone().out();
        List<String> offered = help.lines()
                .filter(line -> line.matches(" {2,6}-.*"))
                .flatMap(line -> List.of(line.strip().split(" {2}")[0].split("[\\s,=\\[]+")).stream())
                .toList();
        assertThat(offered).containsAll(words.subList(1, words.size()));
    }
}
