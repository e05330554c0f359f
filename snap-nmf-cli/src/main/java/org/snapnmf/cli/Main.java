package org.snapnmf.cli;

import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.snapnmf.cli.internal.MethodRunner;
import org.snapnmf.run.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The command line: finds the subcommand, runs it, and turns each failure into a message and an exit status. */
@Command(
        name = "snap-nmf",
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        synopsisSubcommandLabel = "COMMAND",
        description = "Despeckles SAR stacks, maps change and land cover, and factorises, from GeoTIFF to GeoTIFF.",
        footer = {
            "",
            "snap-nmf COMMAND --help describes a command.",
            "snap-nmf spark COMMAND runs it on Apache Spark.",
            "Exit status: 0 done, 2 wrong call or unusable input, 1 anything else."
        })
public final class Main implements Callable<Integer> {

    private static final List<Class<? extends Subcommand>> COMMANDS = List.of(
            DemoCommand.class,
            DespeckleCommand.class,
            ChangeCommand.class,
            GeoCommand.class,
            MoisCommand.class,
            RankCommand.class,
            ScoreCommand.class);

    @Spec
    private CommandSpec spec;

    private Main() {}

    public static void main(String[] args) {
        // picocli would search for Groovy, and load the classes of all types that an option might have.
        System.setProperty("picocli.disable.closures", "true");
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time|nio)\\..*");
        System.exit(run(new PrintWriter(System.out, true), new PrintWriter(System.err, true), args));
    }

    /** Runs one call and returns its exit status. */
    static int run(PrintWriter out, PrintWriter err, String... args) {
        return run(new CommandLine(new Main()), commandsFor(args), out, err, args);
    }

    /** Internal: runs one call of a method's command by way of the runner, and returns its exit status. */
    public static int run(MethodRunner runner, PrintWriter out, PrintWriter err, String... args) {
        List<Class<? extends Subcommand>> methods =
                COMMANDS.stream().filter(MethodCommand.class::isAssignableFrom).toList();
        return run(new CommandLine(runner), methods, out, err, args);
    }

    private static int run(
            CommandLine line,
            List<Class<? extends Subcommand>> commands,
            PrintWriter out,
            PrintWriter err,
            String[] args) {
        for (Class<? extends Subcommand> command : commands) {
            line.addSubcommand(command);
        }
        line.setOut(out)
                .setErr(err)
                .registerConverter(Path.class, Main::path)
                .setExpandAtFiles(false)
                .setOverwrittenOptionsAllowed(true)
                .setParameterExceptionHandler((failure, arguments) -> refuseCall(failure))
                .setExecutionExceptionHandler((failure, command, parsed) -> explain(failure, err));
        try {
            return line.execute(args);
        } catch (OutOfMemoryError | LinkageError e) {
            return explain(e, err);
        } finally {
            out.flush();
            err.flush();
        }
    }

    /** The named command alone where there is one, since reading the others' options would only slow the start. */
    private static List<Class<? extends Subcommand>> commandsFor(String[] args) {
        for (Class<? extends Subcommand> command : COMMANDS) {
            if (args.length > 0 && command.getAnnotation(Command.class).name().equals(args[0])) {
                return List.of(command);
            }
        }
        return COMMANDS;
    }

    private static Path path(String text) {
        try {
            return Path.of(text);
        } catch (InvalidPathException e) {
            throw new TypeConversionException("'" + text + "' is not a path (" + e.getReason() + ").");
        }
    }

    @Override
    public Integer call() {
        spec.commandLine().usage(spec.commandLine().getErr());
        return ExitCode.USAGE;
    }

    private static int refuseCall(ParameterException failure) {
        CommandLine command = failure.getCommandLine();
        PrintWriter err = command.getErr();
        err.println("Error: " + Console.printable(failure.getMessage()));
        UnmatchedArgumentException.printSuggestions(failure, err);
        err.println("See " + command.getCommandSpec().qualifiedName() + " --help.");
        return ExitCode.USAGE;
    }

    private static int explain(Throwable failure, PrintWriter err) {
        String message;
        if (failure instanceof InputException || failure instanceof UncheckedIOException) {
            message = failure.getMessage();
        } else if (failure instanceof OutOfMemoryError) {
            long megabytes = Runtime.getRuntime().maxMemory() >> 20;
            message = "Java's " + megabytes + " MB of memory ran out. Use fewer `threads`, or give Java more (-Xmx"
                    + 2 * megabytes + "m).";
        } else {
            message = "SNAP-NMF failed in a way that it does not foresee: " + failure
                    + ". JAVA_OPTS=-Dsnapnmf.trace=true shows where.";
        }
        err.println("Error: " + Console.withFlags(message));
        if (Boolean.getBoolean("snapnmf.trace")) {
            failure.printStackTrace(err);
        }
        return failure instanceof InputException ? ExitCode.USAGE : ExitCode.SOFTWARE;
    }

    /** The version in the jar's manifest. */
    static final class Version implements CommandLine.IVersionProvider {

        @Override
        public String[] getVersion() {
            String version = Main.class.getPackage().getImplementationVersion();
            return new String[] {"SNAP-NMF " + (version == null ? "(not packaged)" : version)};
        }
    }
}
