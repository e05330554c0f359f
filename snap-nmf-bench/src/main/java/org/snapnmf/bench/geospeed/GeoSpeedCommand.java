package org.snapnmf.bench.geospeed;

import static org.snapnmf.bench.speed.Table.decimals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.snapnmf.bench.speed.Table;
import org.snapnmf.geo.GeoDiagnostics;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;

/** Times GeoNMF against its peer, against ten times the patches, and on one thread against two. Prints Markdown. */
@Command(name = "geonmf", description = "Times GeoNMF on 100,000 and 1,000,000 patches, beside scikit-learn and SciPy.")
public final class GeoSpeedCommand implements Callable<Integer> {

    private static final int THREADS = 2;
    private static final int RUNS = 7;
    private static final long HEAP = 4L << 30;

    @Option(
            names = "--python",
            paramLabel = "COMMAND",
            description = "A Python with scikit-learn and SciPy. Default: ${DEFAULT-VALUE}.")
    private String python = "python3";

    /** Set in the process that measures, whose heap is limited. */
    @Option(names = "--measure", hidden = true)
    private boolean measure;

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new GeoSpeedCommand()).execute(arguments));
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (measure) {
            return measure();
        }
        return new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xms" + HEAP,
                        "-Xmx" + HEAP,
                        "-Dsnapnmf.root=" + System.getProperty("snapnmf.root", "."),
                        "-cp",
                        System.getProperty("java.class.path"),
                        GeoSpeedCommand.class.getName(),
                        "--measure",
                        "--python=" + python)
                .inheritIO()
                .start()
                .waitFor();
    }

    private int measure() throws IOException, InterruptedException {
        Farmland small = new Farmland(400, 250);
        Timing cold = Timing.best(small, THREADS, 1);
        Timing two = Timing.best(small, THREADS, RUNS);
        Timing one = Timing.best(small, 1, RUNS);
        Optional<Peer> peer = Peer.run(python, small, THREADS);
        Farmland large = new Farmland(1000, 1000);
        Timing million = Timing.best(large, THREADS, 2);

        Table runs = new Table("Run", "Patches", "Threads", "Seconds", "Iterations", "Neighbour recall", "nMI");
        row(runs, "GeoNMF, first run in a new JVM", cold, THREADS, small);
        row(runs, "GeoNMF", two, THREADS, small);
        row(runs, "GeoNMF", one, 1, small);
        row(runs, "GeoNMF, under -Xmx4g with the scene in memory", million, THREADS, large);
        peer.ifPresent(p -> runs.row(
                p.versions(),
                String.format(Locale.ROOT, "%,d", two.result().diagnostics().patches()),
                Integer.toString(THREADS),
                decimals(p.seconds(), 2) + ", of which " + decimals(p.searchSeconds(), 2) + " for feature neighbours",
                Integer.toString(p.iterations()),
                "exact",
                decimals(p.nmi(), 3)));
        Table ratios = new Table("Ratio", "Measured");
        peer.ifPresent(p -> {
            ratios.row("The peer's time over GeoNMF's", decimals(p.seconds() / two.seconds(), 1));
            ratios.row("The same, for the first run in a new JVM", decimals(p.seconds() / cold.seconds(), 1));
        });
        ratios.row("Ten times the patches, time", decimals(million.seconds() / two.seconds(), 1));
        ratios.row("One thread's time over two threads'", decimals(one.seconds() / two.seconds(), 2));
        printStages(List.of(one, two, million));
        if (peer.isEmpty()) {
            System.err.println("The peer did not run. Give --python a Python with scikit-learn and SciPy.");
        }
        return peer.isPresent() ? ExitCode.OK : ExitCode.USAGE;
    }

    private static void printStages(List<Timing> runs) {
        Table stages =
                new Table("Stage, in seconds", "100,000, one thread", "100,000, two threads", "1,000,000, two threads");
        for (String stage : runs.get(0).stages().keySet()) {
            List<String> cells = new ArrayList<>(List.of(stage));
            runs.forEach(run -> cells.add(decimals(run.stages().getOrDefault(stage, 0.0), 2)));
            stages.row(cells.toArray(String[]::new));
        }
    }

    private static void row(Table runs, String name, Timing timing, int threads, Farmland scene) {
        GeoDiagnostics run = timing.result().diagnostics();
        runs.row(
                name,
                String.format(Locale.ROOT, "%,d", run.patches()),
                Integer.toString(threads),
                decimals(timing.seconds(), 2),
                Integer.toString(run.objectives().size()),
                decimals(run.neighbourRecall(), 3),
                decimals(timing.normalisedMutualInformation(scene), 3));
    }
}
