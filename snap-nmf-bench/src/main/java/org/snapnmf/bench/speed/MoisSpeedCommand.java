package org.snapnmf.bench.speed;

import static org.snapnmf.bench.speed.Table.decimals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.snapnmf.bench.speed.Programs.Peer;
import org.snapnmf.cli.geotiff.GeoTiffRaster;
import org.snapnmf.mois.Divergence;
import org.snapnmf.mois.MoisSettings;
import org.snapnmf.raster.ArrayRaster;
import org.snapnmf.raster.Raster;
import org.snapnmf.run.Workers;
import org.snapnmf.simulation.SimulatedStack;
import org.snapnmf.simulation.Speckle;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;

/** Times MoIS-NMF beside its peers, all in one run. Prints Markdown. */
@Command(
        name = "mois",
        showDefaultValues = true,
        description = "Times MoIS-NMF beside scikit-learn and, with SNAP, beside gpt's PCA.")
public final class MoisSpeedCommand implements Callable<Integer> {

    private static final Speckle PLAIN = Speckle.gamma(4.4);
    private static final Speckle HEAVY = Speckle.mixture(new double[] {0.15, 0.85}, new double[] {0.5, 20});

    @Option(names = "--side", description = "The simulated stack's width and height.")
    private int side = 2000;

    @Option(names = "--dates", description = "Its number of bands.")
    private int dates = 12;

    @Option(names = "--rank", description = "Its rank, and that of the fits.")
    private int rank = MoisSettings.DEFAULT_RANK;

    @Option(names = "--stack", description = "A GeoTIFF of intensities to use instead.")
    private Path given;

    @Option(names = "--python", description = "A Python with scikit-learn and GDAL.")
    private String python = "python3";

    @Option(names = "--snap-home", defaultValue = "${env:SNAP_HOME}", description = "A SNAP whose gpt is timed too.")
    private Path snapHome;

    @Override
    public Integer call() throws IOException {
        try (Programs programs = new Programs()) {
            Path stack = given != null ? given.toAbsolutePath() : programs.write("stack.tif", simulate(PLAIN));
            Peer peer = programs.scikitLearn(python, stack, rank);
            timeInMemory(stack, peer);
            timeCommands(programs, stack, peer);
            if (snapHome != null) {
                timeGpt(programs, stack);
            }
        }
        return ExitCode.OK;
    }

    private Raster simulate(Speckle speckle) {
        return new SimulatedStack(side, side, dates, rank, 1, speckle);
    }

    private void timeInMemory(Path file, Peer peer) {
        Raster stack;
        try (GeoTiffRaster source = GeoTiffRaster.open(file)) {
            stack = ArrayRaster.copyOf(source);
        }
        Table table = new Table("In memory", "Threads", "Fit, s", "Solve, s", "Speed-up", "Mean IS divergence");
        String name = "scikit-learn " + peer.version() + ", 200 iterations";
        table.row(name, "all", decimals(peer.seconds(), 1), "", "1×", decimals(peer.divergence(), 5));
        for (Divergence divergence : List.of(Divergence.IS, Divergence.MOIS)) {
            MoisSettings settings =
                    MoisSettings.builder().rank(rank).divergence(divergence).build();
            for (Workers workers : List.of(Workers.all(), Workers.of(1))) {
                InMemory run = InMemory.of(stack, settings, workers);
                table.row(
                        "`" + divergence.id() + "`",
                        Integer.toString(workers.threads()),
                        decimals(run.fitSeconds(), 3),
                        decimals(run.solveSeconds(), 3),
                        decimals(peer.seconds() / run.seconds(), 0) + "×",
                        decimals(run.divergence(), 5));
            }
        }
    }

    private void timeCommands(Programs programs, Path stack, Peer peer) {
        String ranked = "--rank=" + rank;
        Map<String, Supplier<Call>> commands = new LinkedHashMap<>();
        commands.put("`is`", () -> programs.command("", "mois", stack, ranked, "--divergence=is"));
        commands.put("`mois`", () -> programs.command("", "mois", stack, ranked));
        if (given == null) {
            Path heavy = programs.write("heavy.tif", simulate(HEAVY));
            commands.put("`mois`, heavy-tailed speckle", () -> programs.command("", "mois", heavy, ranked));
        }
        Map<String, Call> calls = Call.inTurn(commands, 7);
        Table table = new Table("Whole command", "Seconds", "Against scikit-learn's fit", "Time against `is`", "MB");
        calls.forEach((name, call) -> table.row(
                name,
                decimals(call.seconds(), 2),
                decimals(peer.seconds() / call.seconds(), 0) + "×",
                decimals(call.seconds() / calls.get("`is`").seconds(), 2),
                decimals(call.megabytes(), 0)));
    }

    private void timeGpt(Programs programs, Path file) {
        String copied;
        try (GeoTiffRaster source = GeoTiffRaster.open(file)) {
            copied = String.join(
                    ",",
                    source.bands().stream().limit(rank).map(band -> band.name()).toList());
        }
        timeGpt(programs, "gpt on BEAM-DIMAP", programs.toDimap(snapHome, file), copied);
        timeGpt(programs, "gpt on GeoTIFF", file, copied);
    }

    private void timeGpt(Programs programs, String title, Path stack, String copied) {
        Map<String, Supplier<Call>> commands = new LinkedHashMap<>();
        commands.put("`PCA`", () -> programs.gpt(snapHome, stack, "PCA", "-PcomponentCount=" + rank));
        commands.put("`MoIS-NMF`", () -> programs.gpt(snapHome, stack, "MoIS-NMF", "-Prank=" + rank));
        commands.put(
                "`Subset` of " + rank + " bands",
                () -> programs.gpt(snapHome, stack, "Subset", "-PsourceBands=" + copied));
        Map<String, Call> calls = Call.inTurn(commands, 3);
        Table table = new Table(title, "Seconds", "Against `PCA`", "MB");
        calls.forEach((name, call) -> table.row(
                name,
                decimals(call.seconds(), 2),
                decimals(calls.get("`PCA`").seconds() / call.seconds(), 1) + "×",
                decimals(call.megabytes(), 0)));
    }
}
