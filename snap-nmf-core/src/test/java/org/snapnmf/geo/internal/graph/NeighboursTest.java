package org.snapnmf.geo.internal.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.snapnmf.geo.Scenes;
import org.snapnmf.geo.internal.patch.PatchPositions;
import org.snapnmf.geo.internal.search.KdTree;
import org.snapnmf.raster.Position;
import org.snapnmf.run.InputException;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;

/** Both graphs, against a search of all pairs. */
class NeighboursTest {

    private static final int SIDE = 12;
    private static final int INNER = 5 * SIDE + 5;

    @Test
    void theExactFeatureGraphIsTheUnionOfTheNearest() {
        float[][] table = Scenes.uniform(5, 300, 1);
        List<List<Integer>> nearest =
                IntStream.range(0, 300).mapToObj(i -> nearest(table, i, 3)).toList();
        Graph graph = similar(table, 3, 2).graph();
        for (int i = 0; i < 300; i++) {
            int patch = i;
            assertThat(linked(graph, i))
                    .containsExactlyInAnyOrderElementsOf(IntStream.range(0, 300)
                            .filter(j -> nearest.get(patch).contains(j)
                                    || nearest.get(j).contains(patch))
                            .boxed()
                            .toList());
        }
    }

    /** Uniform noise is the hardest case. Forty dimensions need longer lists, or the exact search. */
    @ParameterizedTest
    @CsvSource({"8, 20000, 5", "8, 5000, 30", "40, 4000, 1"})
    void theApproximateSearchFindsNineTenthsOfTheNeighbours(int dimensions, int count, int wanted) {
        float[][] table = Scenes.uniform(dimensions, count, 2);
        FeatureNeighbours found = similar(table, wanted, 2);
        int probes = 1000 / wanted;
        long hits = IntStream.range(0, probes)
                .map(i -> 4 * i)
                .mapToLong(i -> nearest(table, i, wanted).stream()
                        .filter(linked(found.graph(), i).subList(0, wanted)::contains)
                        .count())
                .sum();
        assertThat((double) hits / (probes * wanted)).isGreaterThan(0.9).isCloseTo(found.recall(), within(0.04));
    }

    @Test
    void theApproximateSearchIgnoresTheThreads() {
        float[][] table = Scenes.uniform(8, 9000, 3);
        assertThat(similar(table, 5, 3).graph().targets())
                .isEqualTo(similar(table, 5, 1).graph().targets());
    }

    @Test
    void equalPatchesKeepBothGraphsSparse() {
        FeatureNeighbours alike = similar(new float[4][20_000], 5, 2);
        assertThat(alike.recall()).isEqualTo(1);
        assertThat(alike.graph().statistics().meanDegree()).isBetween(5.0, 10.0);
        assertThat(near(20_000, i -> Position.ofDegrees(10, 20), 8, 0)
                        .graph()
                        .statistics()
                        .meanDegree())
                .isBetween(8.0, 48.0);
    }

    @Test
    void theTreeFindsTheNearestPlacesOnEarth() {
        SplittableRandom random = new SplittableRandom(4);
        Position[] all = new Position[9000];
        Arrays.setAll(all, i -> Position.ofDegrees(random.nextDouble(-90, 90), random.nextDouble(-180, 180)));
        KdTree.Search search = new KdTree(
                        places(all.length, i -> all[i]).coordinates(),
                        IntStream.range(0, all.length).toArray(),
                        Workers.of(2))
                .search(6);
        for (int i = 0; i < all.length; i += 200) {
            Position from = all[i];
            assertThat(search.nearest(search.around(i, Double.POSITIVE_INFINITY)))
                    .containsExactly(smallest(all.length, i, 6, j -> from.distanceTo(all[j])).stream()
                            .mapToInt(Integer::intValue)
                            .toArray());
        }
    }

    @Test
    void onAGridTheTwoNearestAreTheFourThatTie() {
        assertThat(linked(grid(80, 81, 2, 200).graph(), INNER))
                .containsExactly(INNER - SIDE, INNER - 1, INNER + 1, INNER + SIDE);
    }

    @Test
    void theDefaultRadiusFollowsTheSpacingAndLinksEightAround() {
        GeoNeighbours near = grid(5000, 5000, 8, 0);
        assertThat(near.spacing()).isCloseTo(5000, within(1e-6));
        assertThat(linked(near.graph(), INNER)).hasSize(8);
        assertThat(linked(near.graph(), 0)).containsExactly(1, SIDE, SIDE + 1);
    }

    @Test
    void oblongPatchesAreLinkedByMetres() {
        assertThat(linked(grid(30, 100, 4, 0).graph(), INNER))
                .containsExactly(INNER - 2, INNER - 1, INNER + 1, INNER + 2);
    }

    @ParameterizedTest
    @CsvSource({"80, 80, 8, 0", "80, 160, 8, 0", "80, 120, 8, 0", "20, 110, 8, 0", "200, 200, 2, 200"})
    void aMapsScaleErrorChangesNoLink(double across, double down, int wanted, double radius) {
        assertThat(grid(across * 1.002, down * 0.999, wanted, radius).graph().targets())
                .isEqualTo(grid(across, down, wanted, radius).graph().targets());
    }

    @Test
    void linksCrossThe180thMeridian() {
        double[] longitudes = {179.9995, 170, -179.9995, 170.001};
        Graph graph = near(4, i -> Position.ofDegrees(0, longitudes[i]), 2, 200).graph();
        assertThat(linked(graph, 0)).containsExactly(2);
        assertThat(linked(graph, 1)).containsExactly(3);
    }

    @Test
    void anEmptyGraphIsRefusedWithTheSpacing() {
        assertThatThrownBy(() -> grid(240, 240, 2, 200))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("`geoRadius` is 200 m", "spacing is 240 m");
    }

    private static FeatureNeighbours similar(float[][] table, int wanted, int threads) {
        return FeatureNeighbours.find(table, wanted, 1, Workers.of(threads), Monitor.NONE);
    }

    private static GeoNeighbours grid(double across, double down, int wanted, double radius) {
        return near(SIDE * SIDE, i -> Position.ofMetres(i % SIDE * across, i / SIDE * down), wanted, radius);
    }

    private static GeoNeighbours near(int count, IntFunction<Position> position, int wanted, double radius) {
        return GeoNeighbours.find(places(count, position), wanted, radius, Workers.of(2), Monitor.NONE);
    }

    private static PatchPositions places(int count, IntFunction<Position> position) {
        PatchPositions places = PatchPositions.unknown(count, true);
        IntStream.range(0, count).forEach(i -> places.set(i, position.apply(i)));
        return places;
    }

    /** A patch's own choices come first. */
    private static List<Integer> linked(Graph graph, int patch) {
        return Arrays.stream(graph.targets(), graph.starts()[patch], graph.starts()[patch + 1])
                .boxed()
                .toList();
    }

    private static List<Integer> nearest(float[][] table, int patch, int wanted) {
        return smallest(table[0].length, patch, wanted, j -> {
            double sum = 0;
            for (float[] column : table) {
                sum += (column[j] - column[patch]) * (column[j] - column[patch]);
            }
            return sum;
        });
    }

    private static List<Integer> smallest(int count, int except, int wanted, IntToDoubleFunction distance) {
        double[] distances = IntStream.range(0, count).mapToDouble(distance).toArray();
        distances[except] = Double.POSITIVE_INFINITY;
        Integer[] found = new Integer[wanted];
        for (int rank = 0; rank < wanted; rank++) {
            int best = 0;
            for (int j = 0; j < count; j++) {
                best = distances[j] < distances[best] ? j : best;
            }
            found[rank] = best;
            distances[best] = Double.POSITIVE_INFINITY;
        }
        return List.of(found);
    }
}
