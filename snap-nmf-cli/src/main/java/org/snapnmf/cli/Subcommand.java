package org.snapnmf.cli;

import java.util.concurrent.Callable;
import org.snapnmf.run.Limits;
import org.snapnmf.run.Workers;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What all commands share: help, threads and a console. A command fails by throwing; {@link Main} says why. */
@Command(sortOptions = false, abbreviateSynopsis = true, usageHelpWidth = 100)
abstract class Subcommand implements Callable<Integer> {

    private static final int MAX_THREADS = 1024;

    @Spec
    private CommandSpec spec;

    @Option(
            names = "--threads",
            paramLabel = "N",
            order = 1000,
            description = "Threads to use. The result does not depend on it. Default: one for each core.")
    private int threads = Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors());

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            order = 1001,
            description = "Show this help.")
    private boolean help;

    abstract void run(Console console, Workers workers);

    /** Runs the command, unless it lets the one above it take over. */
    void start(CommandSpec command, Console console, Workers workers) {
        run(console, workers);
    }

    @Override
    public final Integer call() {
        Limits.requireRange("threads", threads, 1, MAX_THREADS);
        try (Console console =
                new Console(spec.commandLine().getOut(), spec.commandLine().getErr(), Console.isTerminal())) {
            start(spec, console, Workers.of(threads));
        }
        return ExitCode.OK;
    }
}
