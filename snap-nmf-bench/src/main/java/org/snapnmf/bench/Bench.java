package org.snapnmf.bench;

import org.snapnmf.bench.experiments.ExperimentsCommand;
import org.snapnmf.bench.experiments.ReadmePicture;
import org.snapnmf.bench.geospeed.GeoSpeedCommand;
import org.snapnmf.bench.speed.MoisSpeedCommand;
import org.snapnmf.bench.speed.TaskSpeedCommand;
import org.snapnmf.run.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The main class behind {@code snap-nmf-bench/run}, which sets the property {@code snapnmf.root} to the checkout. */
@Command(
        name = "snap-nmf-bench/run",
        description = "Measures SNAP-NMF.",
        subcommands = {
            ExperimentsCommand.class,
            GeoSpeedCommand.class,
            MoisSpeedCommand.class,
            ReadmePicture.class,
            TaskSpeedCommand.class,
        })
public final class Bench {

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Shows this help.")
    private boolean help;

    private Bench() {}

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Bench())
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    if (!(failure instanceof InputException)) {
                        throw failure;
                    }
                    command.getErr().println(failure.getMessage());
                    return ExitCode.USAGE;
                })
                .execute(arguments));
    }
}
