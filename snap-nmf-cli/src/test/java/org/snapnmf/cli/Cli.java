package org.snapnmf.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;

/** One call of the command line in this JVM, and what it printed. */
record Cli(int status, String out, String err) {

    /** Each argument is passed as its text, and a list as its elements. */
    static Cli run(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.run(
                new PrintWriter(out), new PrintWriter(err), words(arguments).toArray(String[]::new));
        return new Cli(status, out.toString(), err.toString());
    }

    static List<String> words(Object... arguments) {
        List<String> words = new ArrayList<>();
        for (Object argument : arguments) {
            if (argument instanceof List<?> list) {
                words.addAll(words(list.toArray()));
            } else {
                words.add(argument.toString());
            }
        }
        return words;
    }

    Cli assertDone() {
        assertThat(status).as(err).isZero();
        return this;
    }

    /** Exit status 2, and a message with the given parts in the command line's own words. */
    void assertRefused(String... parts) {
        assertThat(status).as(err).isEqualTo(2);
        assertThat(err).contains("Error: ").contains(parts).doesNotContain("`", "\tat ", "Exception");
        assertThat(out).isEmpty();
    }
}
