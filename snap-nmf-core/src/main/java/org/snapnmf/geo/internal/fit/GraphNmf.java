package org.snapnmf.geo.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.snapnmf.geo.internal.graph.Graph;
import org.snapnmf.geo.internal.table.Blocks;
import org.snapnmf.geo.internal.table.Columns;
import org.snapnmf.geo.internal.table.Points;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;

/**
 * Minimises ‖X − UVᵀ‖² + tr(Vᵀ(D − A)V) over U, V ≥ 0, where U's columns have unit length. A = λ₁W + λ₂Q joins both
 * graphs, and D holds its row sums.
 *
 * <p>Without the constraint, shrinking V and growing U would take the penalty away for nothing. With it, the penalty
 * of factor r can be written ‖uᵣ‖² pᵣ, with pᵣ = vᵣᵀ(D − A)vᵣ, which no rescaling changes. The updates are
 *
 * <pre>
 * U ← U ⊙ XV / (UVᵀV + U diag(p))       the paper's (11), and the constraint's term
 * V ← V ⊙ (XᵀU + AV) / (VUᵀU + DV)      the paper's (12)
 * </pre>
 *
 * with U scaled to unit columns, and V the other way, in between. None of the three steps raises the objective.
 */
final class GraphNmf {

    /** Keeps entries out of the slow subnormal range, and able to grow again. X has unit mean squared norm. */
    private static final float TINY = 1e-12f;

    /** The objective for each patch, after each iteration. */
    record Trace(List<Double> objectives, boolean converged) {}

    private final float[][] x;
    private final double[][] u;
    private final float[][] v;
    private final Graph graph;
    private final Workers workers;
    private final int count;
    private final int rank;
    private final float[] degrees;
    private final double squaredNorm;

    /** V once more, patch by patch, so that a link costs one cache line. */
    private final Points rows;

    /** AV, and then the numerator of (12). */
    private final float[][] pull;

    private final float[][] push;

    /** For each factor, its products with the features (XV) and then with the factors (VᵀV). */
    private double[] moments;

    private double[] penalties;

    /**
     * Takes over the start and improves it in place.
     *
     * @param x {@code [feature][patch]}
     * @param u {@code [factor][feature]}, with unit rows
     * @param v {@code [factor][patch]}
     */
    GraphNmf(float[][] x, double[][] u, float[][] v, Graph graph, Workers workers) {
        this.x = x;
        this.u = u;
        this.v = v;
        this.graph = graph;
        this.workers = workers;
        count = x[0].length;
        rank = u.length;
        degrees = new float[count];
        rows = Points.empty(count, rank);
        pull = new float[rows.stride()][count];
        push = new float[rank][count];
        squaredNorm = Blocks.sum(count, workers, (from, to) -> {
            for (int i = from; i < to; i++) {
                degrees[i] = graph.degree(i);
            }
            return new double[] {
                Arrays.stream(x).mapToDouble(c -> Columns.dot(c, c, from, to)).sum()
            };
        })[0];
        moments = Blocks.sum(count, workers, this::publish);
        penalties = Blocks.sum(count, workers, this::multiplyGraph);
    }

    /** Iterates until the objective falls by less than {@code tolerance} of itself. U is held unless it is learned. */
    Trace run(boolean learnBasis, int maxIterations, double tolerance, Monitor monitor) {
        List<Double> objectives = new ArrayList<>();
        double before = objective();
        for (int i = 0; i < maxIterations; i++) {
            monitor.step("Factorising", (double) i / maxIterations);
            iterate(learnBasis);
            double after = objective();
            objectives.add(after);
            if (tolerance > 0 && before - after <= tolerance * after) {
                return new Trace(List.copyOf(objectives), true);
            }
            before = after;
        }
        return new Trace(List.copyOf(objectives), false);
    }

    private void iterate(boolean learnBasis) {
        double[] lengths = new double[rank];
        Arrays.fill(lengths, 1);
        if (learnBasis) {
            updateBasis();
            Arrays.setAll(lengths, r -> AnchorInitialisation.normalise(u[r]));
        }
        double[][] gram = gram();
        moments = Blocks.sum(count, workers, (from, to) -> {
            updateFactors(lengths, gram, from, to);
            return publish(from, to);
        });
        penalties = Blocks.sum(count, workers, this::multiplyGraph);
    }

    private double objective() {
        double[][] gram = gram();
        double sum = squaredNorm;
        for (int r = 0; r < rank; r++) {
            for (int d = 0; d < x.length; d++) {
                sum -= 2 * u[r][d] * xv(r, d);
            }
            for (int s = 0; s < rank; s++) {
                sum += gram[r][s] * vv(r, s);
            }
            sum += penalties[r];
        }
        return Math.max(0, sum) / count;
    }

    private void updateBasis() {
        double[] updated = new double[rank];
        for (int d = 0; d < x.length; d++) {
            for (int r = 0; r < rank; r++) {
                double denominator = u[r][d] * Math.max(0, penalties[r]);
                for (int s = 0; s < rank; s++) {
                    denominator += u[s][d] * vv(r, s);
                }
                updated[r] = u[r][d] * xv(r, d) / denominator + TINY;
            }
            for (int r = 0; r < rank; r++) {
                u[r][d] = updated[r];
            }
        }
    }

    private void updateFactors(double[] lengths, double[][] gram, int from, int to) {
        for (int r = 0; r < rank; r++) {
            Columns.shiftAndScale(v[r], 0, (float) lengths[r], from, to);
            Columns.shiftAndScale(pull[r], 0, (float) lengths[r], from, to);
        }
        for (int r = 0; r < rank; r++) {
            for (int d = 0; d < x.length; d++) {
                Columns.addScaled(pull[r], (float) u[r][d], x[d], from, to);
            }
            multiply(push[r], degrees, v[r], from, to);
            for (int s = 0; s < rank; s++) {
                Columns.addScaled(push[r], (float) gram[r][s], v[s], from, to);
            }
        }
        for (int r = 0; r < rank; r++) {
            multiplyByRatio(v[r], pull[r], push[r], from, to);
        }
    }

    private static void multiply(float[] out, float[] a, float[] b, int from, int to) {
        for (int i = from; i < to; i++) {
            out[i] = a[i] * b[i];
        }
    }

    private static void multiplyByRatio(float[] out, float[] above, float[] below, int from, int to) {
        for (int i = from; i < to; i++) {
            out[i] = out[i] * (above[i] / below[i]) + TINY;
        }
    }

    /** Copies a block of V to {@link #rows} and returns its share of {@link #moments}, while it is in the cache. */
    private double[] publish(int from, int to) {
        rows.copyFrom(v, from, to);
        int width = x.length + rank;
        double[] sums = new double[rank * width];
        for (int r = 0; r < rank; r++) {
            for (int d = 0; d < x.length; d++) {
                sums[r * width + d] = Columns.dot(v[r], x[d], from, to);
            }
            for (int s = 0; s <= r; s++) {
                sums[r * width + x.length + s] = Columns.dot(v[r], v[s], from, to);
            }
        }
        return sums;
    }

    private double xv(int r, int feature) {
        return moments[r * (x.length + rank) + feature];
    }

    private double vv(int r, int s) {
        return xv(Math.max(r, s), x.length + Math.min(r, s));
    }

    /** Puts a block of AV into {@link #pull}, and returns its share of p. */
    private double[] multiplyGraph(int from, int to) {
        for (int first = 0; first < rank; first += 4) {
            gatherFour(first, from, to);
        }
        double[] sums = new double[rank];
        for (int r = 0; r < rank; r++) {
            multiply(push[r], degrees, v[r], from, to);
            Columns.addScaled(push[r], -1, pull[r], from, to);
            sums[r] = Columns.dot(v[r], push[r], from, to);
        }
        return sums;
    }

    /** Four factors at a time, so that their sums stay in registers. */
    private void gatherFour(int first, int from, int to) {
        int[] starts = graph.starts();
        int[] targets = graph.targets();
        float[] weights = graph.weights();
        float[] values = rows.values();
        int stride = rows.stride();
        for (int i = from; i < to; i++) {
            float a = 0;
            float b = 0;
            float c = 0;
            float d = 0;
            for (int e = starts[i], end = starts[i + 1]; e < end; e++) {
                int at = targets[e] * stride + first;
                float weight = weights[e];
                d += weight * values[at + 3];
                a += weight * values[at];
                b += weight * values[at + 1];
                c += weight * values[at + 2];
            }
            pull[first][i] = a;
            pull[first + 1][i] = b;
            pull[first + 2][i] = c;
            pull[first + 3][i] = d;
        }
    }

    /** UᵀU. */
    private double[][] gram() {
        double[][] gram = new double[rank][rank];
        for (int r = 0; r < rank; r++) {
            for (int s = 0; s < rank; s++) {
                for (int d = 0; d < x.length; d++) {
                    gram[r][s] += u[r][d] * u[s][d];
                }
            }
        }
        return gram;
    }
}
