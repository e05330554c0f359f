package org.snapnmf.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import org.snapnmf.cli.PlainCommand;

/** One call in this JVM, and what it printed. Each argument is passed as its text, and a list as its elements. */
record Call(int status, String out, String err) {

    private interface Program {
        int run(PrintWriter out, PrintWriter err, String[] args);
    }

    static Call plain(Object... arguments) {
        return of(PlainCommand::run, arguments);
    }

    static Call on(Cluster cluster, Object... arguments) {
        return of((out, err, args) -> SparkCommand.run(cluster, out, err, args), arguments);
    }

    private static Call of(Program program, Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = program.run(
                new PrintWriter(out), new PrintWriter(err), words(arguments).toArray(String[]::new));
        return new Call(status, out.toString(), err.toString());
    }

    static List<String> words(Object... arguments) {
        List<String> words = new ArrayList<>();
        for (Object argument : arguments) {
            words.addAll(argument instanceof List<?> list ? words(list.toArray()) : List.of(argument.toString()));
        }
        return words;
    }

    Call assertDone() {
        assertThat(status).as(err).isZero();
        return this;
    }

    void assertRefused(String... parts) {
        assertThat(status).as(err).isEqualTo(2);
        assertThat(err).contains(parts).doesNotContain("`", "\tat ");
        assertThat(out).isEmpty();
    }

    /** The summary up to the lines that name the outputs. */
    String findings() {
        return out.split("(?m)^(Tiles|Output):")[0];
    }
}
