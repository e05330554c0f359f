package org.snapnmf.geo.internal.graph;

import java.util.Arrays;
import org.snapnmf.geo.GraphStatistics;
import org.snapnmf.geo.internal.table.Blocks;
import org.snapnmf.geo.internal.table.Columns;
import org.snapnmf.run.Workers;

/**
 * A symmetric weighted graph in compressed rows: patch {@code i} is linked to {@code targets[e]} with
 * {@code weights[e]} for {@code e} from {@code starts[i]} up to {@code starts[i + 1]}.
 */
public record Graph(int[] starts, int[] targets, float[] weights) {

    static Graph empty(int count) {
        return new Graph(new int[count + 1], new int[0], new float[0]);
    }

    /**
     * Links two patches with weight 1 if either lists the other. The order inside a list does not matter, so equal
     * distances that round differently change no bit of the result. The lists are sorted in place.
     */
    public static Graph symmetric(int[][] lists, Workers workers) {
        int count = lists.length;
        Blocks.forEach(count, workers, (from, to) -> {
            for (int i = from; i < to; i++) {
                Arrays.sort(lists[i]);
            }
        });
        int[][] oneWay = new int[count][];
        Blocks.forEach(count, workers, (from, to) -> {
            for (int i = from; i < to; i++) {
                oneWay[i] = unanswered(lists, i);
            }
        });
        int[] starts = new int[count + 1];
        for (int[] list : oneWay) {
            for (int j : list) {
                starts[j + 1]++;
            }
        }
        int[] next = new int[count];
        for (int i = 0; i < count; i++) {
            next[i] = starts[i] + lists[i].length;
            starts[i + 1] += next[i];
        }
        Graph graph = withRows(starts);
        for (int i = 0; i < count; i++) {
            for (int j : oneWay[i]) {
                graph.targets[next[j]++] = i;
            }
        }
        Blocks.forEach(count, workers, (from, to) -> {
            for (int i = from; i < to; i++) {
                System.arraycopy(lists[i], 0, graph.targets, starts[i], lists[i].length);
            }
            Arrays.fill(graph.weights, starts[from], starts[to], 1);
        });
        return graph;
    }

    private static int[] unanswered(int[][] lists, int i) {
        int[] found = new int[lists[i].length];
        int size = 0;
        for (int j : lists[i]) {
            if (Arrays.binarySearch(lists[j], i) < 0) {
                found[size++] = j;
            }
        }
        return Arrays.copyOf(found, size);
    }

    private static Graph withRows(int[] starts) {
        int links = starts[starts.length - 1];
        return new Graph(starts, new int[links], new float[links]);
    }

    /** {@code a * first + b * second}. A link that is in both is stored twice. */
    public static Graph sum(double a, Graph first, double b, Graph second, Workers workers) {
        int[] starts = new int[first.starts.length];
        Arrays.setAll(starts, i -> first.starts[i] + second.starts[i]);
        Graph sum = withRows(starts);
        Blocks.forEach(sum.size(), workers, (from, to) -> {
            for (int i = from; i < to; i++) {
                first.copyRow(i, (float) a, sum, starts[i]);
                second.copyRow(i, (float) b, sum, starts[i] + first.links(i));
            }
        });
        return sum;
    }

    private void copyRow(int i, float factor, Graph out, int at) {
        for (int e = starts[i], o = at; e < starts[i + 1]; e++, o++) {
            out.targets[o] = targets[e];
            out.weights[o] = factor * weights[e];
        }
    }

    /** The links among some of the patches, which are numbered anew in the given order. */
    public Graph restrictTo(int[] patches) {
        int[] renumbered = Columns.inverse(patches, size());
        int most = Arrays.stream(patches).map(this::links).sum();
        Graph out = new Graph(new int[patches.length + 1], new int[most], new float[most]);
        int size = 0;
        for (int i = 0; i < patches.length; i++) {
            for (int e = starts[patches[i]]; e < starts[patches[i] + 1]; e++) {
                if (renumbered[targets[e]] >= 0) {
                    out.targets[size] = renumbered[targets[e]];
                    out.weights[size++] = weights[e];
                }
            }
            out.starts[i + 1] = size;
        }
        return out;
    }

    public int size() {
        return starts.length - 1;
    }

    int links(int patch) {
        return starts[patch + 1] - starts[patch];
    }

    /** The sum of a patch's weights. */
    public float degree(int patch) {
        float sum = 0;
        for (int e = starts[patch]; e < starts[patch + 1]; e++) {
            sum += weights[e];
        }
        return sum;
    }

    public GraphStatistics statistics() {
        int isolated = 0;
        for (int i = 0; i < size(); i++) {
            isolated += links(i) == 0 ? 1 : 0;
        }
        return new GraphStatistics(starts[size()] / 2, (double) starts[size()] / size(), isolated);
    }
}
