package org.snapnmf.geo.internal.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.snapnmf.geo.Scenes;
import org.snapnmf.geo.internal.graph.Graph;
import org.snapnmf.geo.internal.table.Columns;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;

/** Holds the sparse float code against dense double matrices, named as in the paper. */
class GraphNmfTest {

    private static final int FEATURES = 7;
    private static final int PATCHES = 60;
    private static final int RANK = 5;
    private static final Workers WORKERS = Workers.of(2);

    private final float[][] features = Scenes.uniform(FEATURES, PATCHES, 1);
    private final float[][] factors = Scenes.uniform(RANK, PATCHES, 2);
    private final double[][] basis = unitRows(Scenes.uniform(RANK, FEATURES, 3));
    private final Graph featureGraph = randomGraph(PATCHES, 4);
    private final Graph geoGraph = randomGraph(PATCHES, 5);

    private final DMatrixRMaj x = dense(features);
    private final DMatrixRMaj w = dense(featureGraph);
    private final DMatrixRMaj q = dense(geoGraph);
    private DMatrixRMaj u = CommonOps_DDRM.transpose(new DMatrixRMaj(basis), null);
    private DMatrixRMaj v = CommonOps_DDRM.transpose(dense(factors), null);

    /** Neither equation changes UVᵀ when U's columns are rescaled, so only the product is compared. */
    @Test
    void withoutGraphsFollowsEquations11And12AsPrinted() {
        run(0, 0, true, 10);
        for (int i = 0; i < 10; i++) {
            equation11(new DMatrixRMaj(RANK, RANK));
            equation12(0, 0);
        }
        assertClose(
                CommonOps_DDRM.multTransA(new DMatrixRMaj(basis), dense(factors), null),
                CommonOps_DDRM.multTransB(u, v, null));
    }

    @ParameterizedTest
    @CsvSource({"0.4, 0", "0, 0.7", "0.4, 0.7"})
    void withTheBasisHeldFollowsEquation12AsPrinted(double lambda1, double lambda2) {
        run(lambda1, lambda2, false, 10);
        for (int i = 0; i < 10; i++) {
            equation12(lambda1, lambda2);
        }
        assertClose(CommonOps_DDRM.transpose(dense(factors), null), v);
    }

    @ParameterizedTest
    @CsvSource({"0.4, 0", "0, 0.7", "0.4, 0.7"})
    void withGraphsFollowsBothEquationsUnderUnitColumns(double lambda1, double lambda2) {
        List<Double> objectives = run(lambda1, lambda2, true, 10);
        for (int i = 0; i < 10; i++) {
            DMatrixRMaj penalties = penalties(lambda1, lambda2);
            equation11(CommonOps_DDRM.diag(IntStream.range(0, RANK)
                    .mapToDouble(r -> penalties.get(r, r))
                    .toArray()));
            DMatrixRMaj gram = CommonOps_DDRM.multTransA(u, u, null);
            double[] lengths = IntStream.range(0, RANK)
                    .mapToDouble(r -> Math.sqrt(gram.get(r, r)))
                    .toArray();
            CommonOps_DDRM.divideCols(u, lengths);
            CommonOps_DDRM.multCols(v, lengths);
            equation12(lambda1, lambda2);

            DMatrixRMaj residual = CommonOps_DDRM.subtract(x, CommonOps_DDRM.multTransB(u, v, null), null);
            double equation5 = CommonOps_DDRM.trace(CommonOps_DDRM.multTransB(residual, residual, null))
                    + CommonOps_DDRM.trace(penalties(lambda1, lambda2));
            assertThat(objectives.get(i) * PATCHES).isCloseTo(equation5, withinPercentage(0.01));
        }
        assertClose(CommonOps_DDRM.transpose(new DMatrixRMaj(basis), null), u);
        assertClose(CommonOps_DDRM.transpose(dense(factors), null), v);
    }

    @Test
    void theObjectiveFallsForAnyDataAndWeights() {
        SplittableRandom random = new SplittableRandom(6);
        for (int trial = 0; trial < 20; trial++) {
            int count = random.nextInt(20, 2500);
            int width = random.nextInt(4, 12);
            int rank = random.nextInt(2, width);
            Graph graph = Graph.sum(
                    Math.pow(10, random.nextDouble(-3, 1)),
                    randomGraph(count, trial),
                    Math.pow(10, random.nextDouble(-3, 1)),
                    randomGraph(count, trial + 100),
                    WORKERS);
            float[][] start = Scenes.uniform(rank, count, trial + 200);
            List<Double> objectives = new GraphNmf(
                            Scenes.uniform(width, count, trial + 300),
                            unitRows(Scenes.uniform(rank, width, trial + 400)),
                            start,
                            graph,
                            WORKERS)
                    .run(true, 40, 0, Monitor.NONE)
                    .objectives();

            assertThat(objectives).hasSize(40);
            for (int i = 1; i < objectives.size(); i++) {
                assertThat(objectives.get(i)).isLessThanOrEqualTo(objectives.get(i - 1) * (1 + 1e-5));
            }
            assertThat(objectives.get(39)).isLessThan(objectives.get(0));
            assertThat(Arrays.stream(start).flatMapToDouble(Columns::stream).allMatch(f -> f > 0 && f < 1e3))
                    .isTrue();
        }
    }

    private List<Double> run(double lambda1, double lambda2, boolean learnBasis, int iterations) {
        Graph graph = Graph.sum(lambda1, featureGraph, lambda2, geoGraph, WORKERS);
        return new GraphNmf(features, basis, factors, graph, WORKERS)
                .run(learnBasis, iterations, 0, Monitor.NONE)
                .objectives();
    }

    /** U ← U ⊙ XV / (U (VᵀV + constraint)). */
    private void equation11(DMatrixRMaj constraint) {
        DMatrixRMaj below = times(u, CommonOps_DDRM.add(CommonOps_DDRM.multTransA(v, v, null), constraint, null));
        u = CommonOps_DDRM.elementDiv(CommonOps_DDRM.elementMult(u, times(x, v), null), below, null);
    }

    /** V ← V ⊙ (XᵀU + λ₁WV + λ₂QV) / (VUᵀU + λ₁DV + λ₂PV). */
    private void equation12(double lambda1, double lambda2) {
        DMatrixRMaj above = CommonOps_DDRM.multTransA(x, u, null);
        CommonOps_DDRM.multAdd(lambda1, w, v, above);
        CommonOps_DDRM.multAdd(lambda2, q, v, above);
        DMatrixRMaj below = times(v, CommonOps_DDRM.multTransA(u, u, null));
        CommonOps_DDRM.multAdd(lambda1, degrees(w), v, below);
        CommonOps_DDRM.multAdd(lambda2, degrees(q), v, below);
        v = CommonOps_DDRM.elementDiv(CommonOps_DDRM.elementMult(v, above, null), below, null);
    }

    /** Vᵀ(λ₁L + λ₂Z)V. */
    private DMatrixRMaj penalties(double lambda1, double lambda2) {
        DMatrixRMaj l = CommonOps_DDRM.subtract(degrees(w), w, null);
        DMatrixRMaj z = CommonOps_DDRM.subtract(degrees(q), q, null);
        return CommonOps_DDRM.multTransA(v, times(CommonOps_DDRM.add(lambda1, l, lambda2, z, null), v), null);
    }

    private static DMatrixRMaj degrees(DMatrixRMaj graph) {
        return CommonOps_DDRM.diag(CommonOps_DDRM.sumRows(graph, null).data);
    }

    private static DMatrixRMaj times(DMatrixRMaj a, DMatrixRMaj b) {
        return CommonOps_DDRM.mult(a, b, null);
    }

    private static void assertClose(DMatrixRMaj actual, DMatrixRMaj expected) {
        assertThat(actual.data).containsExactly(expected.data, within(1e-5));
    }

    private static Graph randomGraph(int count, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int[][] lists = new int[count][];
        Arrays.setAll(
                lists,
                i -> random.ints(i % 4, 0, count).filter(j -> j != i).distinct().toArray());
        return Graph.symmetric(lists, WORKERS);
    }

    private static double[][] unitRows(float[][] rows) {
        double[][] out = dense(rows).get2DData();
        Arrays.stream(out).forEach(AnchorInitialisation::normalise);
        return out;
    }

    private static DMatrixRMaj dense(float[][] rows) {
        return new DMatrixRMaj(
                Arrays.stream(rows).map(row -> Columns.stream(row).toArray()).toArray(double[][]::new));
    }

    private static DMatrixRMaj dense(Graph graph) {
        DMatrixRMaj out = new DMatrixRMaj(graph.size(), graph.size());
        for (int i = 0; i < graph.size(); i++) {
            for (int e = graph.starts()[i]; e < graph.starts()[i + 1]; e++) {
                out.add(i, graph.targets()[e], graph.weights()[e]);
            }
        }
        return out;
    }
}
