package org.snapnmf.spark;

import java.io.PrintWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.snapnmf.cli.Main;
import org.snapnmf.cli.internal.MethodCall;
import org.snapnmf.cli.internal.MethodRunner;
import org.snapnmf.run.Limits;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** Internal: the jar's entry, public for spark-submit. It runs the methods' commands, with a folder of tiles as their output. */
@Command(
        name = "snap-nmf spark",
        customSynopsis = "snap-nmf spark [--master URL] [--tile-size N] COMMAND INPUT... -o DIR [options]",
        description = {
            "Runs a method tile by tile on Apache Spark, with the same bits as on one machine.",
            "",
            "DIR gets the tiles, mosaic.vrt over them, and model.json. The same call again computes only the missing"
                    + " tiles. Files may be Hadoop URLs such as hdfs://host/path, and an INPUT of @FILE stands for the"
                    + " lines of FILE.",
            ""
        },
        sortOptions = false,
        usageHelpWidth = 100)
public final class SparkCommand implements MethodRunner {

    private static final int MIN_TILE_SIZE = 16;

    /** Takes the call and the tile size. */
    private final ObjIntConsumer<MethodCall<?>> action;

    @Option(
            names = "--master",
            paramLabel = "URL",
            scope = ScopeType.INHERIT,
            order = 900,
            description = "Spark's master. Default: that of spark-submit, or else all cores of this machine.")
    private String master;

    @Option(
            names = "--tile-size",
            paramLabel = "N",
            scope = ScopeType.INHERIT,
            order = 901,
            description = "Pixels along the side of a tile. The result does not depend on it. Default: 2048.")
    private int tileSize = 2048;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            order = 902,
            description = "Show this help.")
    private boolean help;

    private SparkCommand(ObjIntConsumer<MethodCall<?>> action) {
        this.action = action;
    }

    public static void main(String[] args) {
        int status =
                run(new SparkCluster(), new PrintWriter(System.out, true), new PrintWriter(System.err, true), args);
        // A cluster manager that runs the driver takes any exit for a failure.
        if (status != 0) {
            System.exit(status);
        }
    }

    static int run(Cluster cluster, PrintWriter out, PrintWriter err, String... args) {
        SparkCommand command = new SparkCommand((call, size) -> new Driver<>(call, List.of(args), size).run(cluster));
        return Main.run(command, out, err, args);
    }

    /** The call of arguments that the driver has accepted. It prints nothing. */
    static MethodCall<?> parse(List<String> args) {
        List<MethodCall<?>> calls = new ArrayList<>();
        PrintWriter silent = new PrintWriter(Writer.nullWriter());
        Main.run(new SparkCommand((call, size) -> calls.add(call)), silent, silent, args.toArray(String[]::new));
        return calls.get(0);
    }

    @Override
    public void run(MethodCall<?> call) {
        Limits.requireRange("tileSize", tileSize, MIN_TILE_SIZE, Limits.MAX_SIDE);
        action.accept(call, tileSize);
    }
}
