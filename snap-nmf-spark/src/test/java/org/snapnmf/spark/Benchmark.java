package org.snapnmf.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.snapnmf.cli.geotiff.Rasters;
import org.snapnmf.simulation.SimulatedStack;
import org.snapnmf.simulation.Speckle;

/**
 * Times {@code despeckle} as the plain command on two cores, and on a standalone cluster with one and two executors.
 * Each executor is held to a core of its own. Spark's start is the time of an empty job on the same executors.
 * The three take turns, and the median counts.
 */
final class Benchmark {

    private static final int DATES = 12;
    private static final int ROUNDS = 3;
    private static final int TILES_A_SIDE = 4;
    private static final int TILES = TILES_A_SIDE * TILES_A_SIDE;
    private static final double TEN_TERABYTES = 1e13;

    private final Path folder;
    private final int tileSize;
    private final Path input;
    private final Path log;

    private Benchmark(Path folder, int tileSize) {
        int side = TILES_A_SIDE * tileSize;
        this.tileSize = tileSize;
        this.folder = folder;
        input = folder.resolve("stack-" + side + ".tif");
        log = folder.resolve("log");
        if (!Files.exists(input)) {
            Rasters.write(input, new SimulatedStack(side, side, DATES, 3, 1, Speckle.gamma(4)));
        }
    }

    /** Takes a work folder, and the side of a tile. */
    public static void main(String[] args) throws IOException, InterruptedException {
        new Benchmark(Files.createDirectories(Path.of(args[0])), Integer.parseInt(args[1])).run();
    }

    private void run() throws IOException, InterruptedException {
        long bytes = Files.size(input);
        print("Stack: %d tiles of %d x %d pixels, %d dates, %.1f GB", TILES, tileSize, tileSize, DATES, bytes / 1e9);
        try (StandaloneCluster cluster = new StandaloneCluster()) {
            cluster.start(Spark.V4, folder, worker -> Call.words("taskset", "-c", worker));
            double[][] times = new double[3][ROUNDS];
            for (int round = 0; round < ROUNDS; round++) {
                times[0][round] = plainSeconds();
                times[1][round] = secondsAfterStart(cluster, 1);
                times[2][round] = secondsAfterStart(cluster, 2);
            }
            double plain = median(times[0]);
            double one = median(times[1]);
            double two = median(times[2]);
            print("Medians: plain %.1f s, one executor %.1f s, two executors %.1f s", plain, one, two);
            print("Two executors are %.2f times as fast as one.", one / two);
            print("They take %.2f times as long as the plain command.", two / plain);
            print("A tile of %.0f MB costs %.2f core-seconds.", bytes / 1e6 / TILES, 2 * two / TILES);
            print("Estimate for 10 TB: %.0f core-hours.", 2 * two / bytes * TEN_TERABYTES / 3600);
        }
    }

    private static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }

    private double plainSeconds() throws IOException, InterruptedException {
        Path single = folder.resolve("single.tif");
        Files.deleteIfExists(single);
        double plain = seconds(
                () -> new ProcessBuilder(Call.words("../snap-nmf", "despeckle", input, "-o", single, "--threads", 2))
                        .redirectErrorStream(true)
                        .redirectOutput(log.toFile())
                        .start());
        Files.delete(single);
        print("Plain command, two threads: %.1f s", plain);
        return plain;
    }

    private double secondsAfterStart(StandaloneCluster cluster, int executors)
            throws IOException, InterruptedException {
        List<String> options = Call.words(cluster.options(executors), "--executor-memory", "2g");
        double start =
                seconds(() -> Spark.V4.submit(log, List.of(), options, "--class", EmptyJob.class.getName(), Spark.JAR));
        Location out = new LocalLocation(folder.resolve("tiles"));
        out.delete();
        double whole = seconds(() -> Spark.V4.submit(
                log, List.of(), options, Spark.JAR, "--tile-size", tileSize, "despeckle", input, "-o", out));
        out.delete();
        print("%d executor(s): %.1f s, less %.1f s for Spark's start: %.1f s", executors, whole, start, whole - start);
        return whole - start;
    }

    private interface Start {
        Process start() throws IOException;
    }

    private double seconds(Start program) throws IOException, InterruptedException {
        long start = System.nanoTime();
        Spark.finish(program.start(), log);
        return (System.nanoTime() - start) / 1e9;
    }

    private static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
