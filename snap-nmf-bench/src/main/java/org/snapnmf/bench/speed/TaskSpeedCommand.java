package org.snapnmf.bench.speed;

import static org.snapnmf.bench.speed.Table.decimals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.snapnmf.geo.GeoSettings;
import org.snapnmf.raster.Raster;
import org.snapnmf.simulation.SimulatedStack;
import org.snapnmf.simulation.Speckle;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;

/** Times the four methods as users run them, beside the SNAP tools that they replace. Prints Markdown. */
@Command(
        name = "tasks",
        showDefaultValues = true,
        description = "Times every method as a command and, with SNAP, in gpt beside SNAP's own tools.")
public final class TaskSpeedCommand implements Callable<Integer> {

    private static final int DATES = 12;
    private static final int SIDE = 2000;
    private static final int LARGE_WIDTH = 12_500;
    private static final String RECONSTRUCTION = "`mois --output-reconstruction`";
    private static final String FILTER = "Multi-Temporal-Speckle-Filter";
    private static final String AS_MANY_CLUSTERS = "-PclusterCount=" + GeoSettings.DEFAULT_CLUSTER_COUNT;
    private static final List<String> COMMANDS = List.of("mois", "despeckle", "change", "geonmf");
    private static final List<String> OPERATORS = List.of("MoIS-NMF", "MoIS-Despeckle", "MoIS-Change", "GeoNMF");

    @Option(names = "--snap-home", defaultValue = "${env:SNAP_HOME}", description = "A SNAP whose gpt is timed too.")
    private Path snapHome;

    @Option(names = "--rounds", description = "Runs of each program, of which the median counts.")
    private int rounds = 3;

    @Option(names = "--large", description = "Instead, runs stacks of 0.9 and 9 GB under -Xmx1g. Needs 30 GB of disk.")
    private boolean large;

    @Override
    public Integer call() throws IOException {
        try (Programs programs = new Programs()) {
            if (large) {
                timeLargeStacks(programs);
                return ExitCode.OK;
            }
            Path stack = programs.write("stack.tif", simulate(SIDE, SIDE));
            timeCommands(programs, stack);
            if (snapHome != null) {
                timeGpt(programs, programs.toDimap(snapHome, stack));
            }
        }
        return ExitCode.OK;
    }

    private static Raster simulate(int width, int height) {
        return new SimulatedStack(width, height, DATES, 3, 1, Speckle.gamma(4.4));
    }

    private void timeCommands(Programs programs, Path stack) {
        Map<String, Supplier<Call>> commands = new LinkedHashMap<>();
        commands.put(RECONSTRUCTION, () -> programs.command("", "mois", stack, "--output-reconstruction"));
        for (String call : List.of("despeckle", "change", "change --baseline=season", "geonmf", "mois --despeckle")) {
            List<String> words = List.of(call.split(" "));
            String[] options = words.subList(1, words.size()).toArray(String[]::new);
            commands.put("`" + call + "`", () -> programs.command("", words.get(0), stack, options));
        }
        print("Command", Call.inTurn(commands, rounds));
    }

    private void timeGpt(Programs programs, Path product) {
        Map<String, Supplier<Call>> commands = new LinkedHashMap<>();
        commands.put("SNAP's filter", () -> programs.gpt(snapHome, product, FILTER));
        commands.put(
                "SNAP's filter, boxcar",
                () -> programs.gpt(snapHome, product, FILTER, "-Pfilter=Boxcar", "-PfilterSizeX=7", "-PfilterSizeY=7"));
        commands.put(
                "SNAP's K-means", () -> programs.gpt(snapHome, product, "KMeansClusterAnalysis", AS_MANY_CLUSTERS));
        commands.put("a copy of all bands", () -> programs.gpt(snapHome, product, "Subset"));
        for (String operator : OPERATORS.subList(1, OPERATORS.size())) {
            commands.put("`" + operator + "`", () -> programs.gpt(snapHome, product, operator));
        }
        print("gpt", Call.inTurn(commands, rounds));
    }

    private static void print(String title, Map<String, Call> calls) {
        double first = calls.values().iterator().next().seconds();
        Table table = new Table(title, "Seconds", "Time against the first row", "MB");
        calls.forEach((name, call) -> table.row(
                name, decimals(call.seconds(), 1), decimals(call.seconds() / first, 2), decimals(call.megabytes(), 0)));
    }

    private void timeLargeStacks(Programs programs) throws IOException {
        Path strip = programs.write("strip.tif", simulate(LARGE_WIDTH, 10));
        programs.command("", "mois", strip);
        Table table = new Table("Under -Xmx1g", "GB", "Seconds", "MB", "Time against the small stack");
        Map<String, Call> small = new LinkedHashMap<>();
        for (int height : new int[] {1_500, 15_000}) {
            Path stack = programs.write("stack.tif", simulate(LARGE_WIDTH, height));
            Map<String, Supplier<Call>> commands = new LinkedHashMap<>();
            COMMANDS.forEach(name -> commands.put(name, () -> programs.command("-Xmx1g", name, stack)));
            if (snapHome != null) {
                Path product = programs.toDimap(snapHome, strip);
                TallProduct.fill(product, stack);
                OPERATORS.forEach(
                        name -> commands.put("gpt " + name, () -> programs.gpt(snapHome, product, name, "-J-Xmx1g")));
            }
            String gigabytes = decimals(Files.size(stack) / 1e9, 1);
            commands.forEach((name, command) -> {
                Call call = command.get();
                small.putIfAbsent(name, call);
                table.row(
                        "`" + name + "`",
                        gigabytes,
                        decimals(call.seconds(), 1),
                        decimals(call.megabytes(), 0),
                        decimals(call.seconds() / small.get(name).seconds(), 1));
            });
        }
    }
}
