package org.snapnmf.cli;

import java.io.PrintWriter;

/** The command line of one machine, for the tests of another package. */
public final class PlainCommand {

    private PlainCommand() {}

    public static int run(PrintWriter out, PrintWriter err, String... args) {
        return Main.run(out, err, args);
    }
}
