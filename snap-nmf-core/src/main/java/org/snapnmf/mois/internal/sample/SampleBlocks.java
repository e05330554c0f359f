package org.snapnmf.mois.internal.sample;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.snapnmf.mois.internal.kernel.Lanes;
import org.snapnmf.run.Workers;

/** A sample cut into blocks, and sums over them that are the same for any number of threads. */
public final class SampleBlocks {

    /** The partial sums of a pass. It depends on nothing, so neither does the order of the additions. */
    private static final int GROUPS = 32;

    /** Adds one block, given by its number, to a partial sum. */
    @FunctionalInterface
    public interface Visit<S> {
        void add(S sum, int block);
    }

    private final int pixels;
    private final Workers workers;

    public SampleBlocks(int pixels, Workers workers) {
        this.pixels = pixels;
        this.workers = workers;
    }

    public int count() {
        return (pixels + Lanes.SIZE - 1) / Lanes.SIZE;
    }

    public int offset(int block) {
        return block * Lanes.SIZE;
    }

    public int size(int block) {
        return Math.min(Lanes.SIZE, pixels - offset(block));
    }

    /** Merges two partial sums that are arrays. */
    public static void addTo(double[] sums, double[] terms) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += terms[i];
        }
    }

    /** Visits every block once. {@code merge} adds its second argument to its first. */
    public <S> S sum(Supplier<S> zero, Visit<S> visit, BiConsumer<S, S> merge) {
        int groups = Math.max(1, Math.min(GROUPS, count()));
        List<S> sums = new ArrayList<>();
        for (int group = 0; group < groups; group++) {
            sums.add(zero.get());
        }
        workers.forEach(groups, group -> {
            for (int block = group; block < count(); block += groups) {
                visit.add(sums.get(group), block);
            }
        });
        for (int group = 1; group < groups; group++) {
            merge.accept(sums.get(0), sums.get(group));
        }
        return sums.get(0);
    }
}
