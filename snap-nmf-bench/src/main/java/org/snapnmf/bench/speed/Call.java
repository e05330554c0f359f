package org.snapnmf.bench.speed;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.snapnmf.run.InputException;

/**
 * One run of another program, from start to exit.
 *
 * @param megabytes the largest resident size of its largest process; 0 where there is no {@code /proc}
 * @param output what it printed to standard output
 */
public record Call(double seconds, double megabytes, String output) {

    /** Runs the command in the folder, where it also keeps its output. */
    public static Call of(Path folder, Map<String, String> environment, List<String> command) {
        Path output = folder.resolve("output.log");
        Path errors = folder.resolve("errors.log");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(output.toFile())
                .redirectError(errors.toFile());
        builder.environment().putAll(environment);
        try {
            long start = System.nanoTime();
            Process process = builder.start();
            double megabytes = 0;
            while (!process.waitFor(100, TimeUnit.MILLISECONDS)) {
                megabytes = Math.max(megabytes, peakMegabytes(process));
            }
            double seconds = (System.nanoTime() - start) / 1e9;
            if (process.exitValue() != 0) {
                throw new InputException(String.join(" ", command) + " failed:\n" + Files.readString(errors));
            }
            return new Call(seconds, megabytes, Files.readString(output));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("Interrupted");
        }
    }

    private static Call median(List<Call> calls) {
        return calls.stream()
                .sorted(Comparator.comparingDouble(Call::seconds))
                .toList()
                .get(calls.size() / 2);
    }

    private static double peakMegabytes(Process process) {
        return Stream.concat(Stream.of(process.toHandle()), process.descendants())
                .mapToDouble(Call::peakMegabytes)
                .max()
                .orElse(0);
    }

    private static double peakMegabytes(ProcessHandle process) {
        try {
            return Files.readAllLines(Path.of("/proc", Long.toString(process.pid()), "status")).stream()
                    .filter(line -> line.startsWith("VmHWM:"))
                    .mapToDouble(line -> Double.parseDouble(line.replaceAll("\\D", "")) / 1024)
                    .sum();
        } catch (IOException endedOrNotLinux) {
            return 0;
        }
    }

    /** The median run of each command. They take turns, after one round that warms the caches. */
    static Map<String, Call> inTurn(Map<String, Supplier<Call>> commands, int rounds) {
        Map<String, List<Call>> calls = new LinkedHashMap<>();
        for (int round = 0; round <= rounds; round++) {
            commands.forEach((name, command) ->
                    calls.computeIfAbsent(name, key -> new ArrayList<>()).add(command.get()));
        }
        Map<String, Call> medians = new LinkedHashMap<>();
        calls.forEach((name, runs) -> medians.put(name, median(runs.subList(1, runs.size()))));
        return medians;
    }
}
