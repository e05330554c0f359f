package org.snapnmf.geo.internal.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;

/** Cuts the patches into runs that fit the cache. The cut ignores the threads, so sums over it give the same bits. */
public final class Blocks {

    private static final int SIZE = 1024;

    @FunctionalInterface
    public interface Task {
        void run(int from, int to);
    }

    @FunctionalInterface
    public interface Partial<T> {
        T compute(int from, int to);
    }

    private Blocks() {}

    public static void forEach(int count, Workers workers, Task task) {
        workers.forEach(blocks(count), block -> task.run(block * SIZE, Math.min(count, (block + 1) * SIZE)));
    }

    /** The same, for a pass long enough that the user may want to cancel inside it. */
    public static void forEach(int count, Workers workers, Monitor monitor, String stage, Task task) {
        forEach(count, workers, (from, to) -> {
            monitor.step(stage, (double) from / count);
            task.run(from, to);
        });
    }

    /** Adds up the blocks' arrays of sums, in the order of the blocks. */
    public static double[] sum(int count, Workers workers, Partial<double[]> partial) {
        List<double[]> parts = new ArrayList<>(Collections.nCopies(blocks(count), new double[0]));
        forEach(count, workers, (from, to) -> parts.set(from / SIZE, partial.compute(from, to)));
        double[] total = new double[parts.get(0).length];
        for (double[] part : parts) {
            for (int i = 0; i < total.length; i++) {
                total[i] += part[i];
            }
        }
        return total;
    }

    private static int blocks(int count) {
        return (count + SIZE - 1) / SIZE;
    }
}
