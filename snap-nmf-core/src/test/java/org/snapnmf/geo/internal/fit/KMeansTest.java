package org.snapnmf.geo.internal.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.snapnmf.geo.Scenes;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;

class KMeansTest {

    @Test
    void centresAreTheWeightedMeansOfSeparateGroups() {
        float[][] points = {{0, 1, 100, 104, 1000}};
        float[][] centres = KMeans.fit(points, new float[] {1, 1, 3, 1, 1}, 3, 1, Workers.of(2), Monitor.NONE);
        assertThat(Arrays.stream(centres).mapToDouble(c -> c[0]).sorted().toArray())
                .containsExactly(new double[] {0.5, 101, 1000}, within(1e-4));
    }

    @Test
    void findsEachOfManyBlobsForEverySeed() {
        float[][] points = Scenes.uniform(2, 2500, 1);
        float[] weights = new float[2500];
        Arrays.fill(weights, 1);
        for (int i = 0; i < 2500; i++) {
            points[0][i] += 4 * (i % 5);
            points[1][i] += 4 * (i / 5 % 5);
        }
        for (long seed = 0; seed < 5; seed++) {
            Workers workers = Workers.of(2);
            int[] labels = KMeans.assign(points, KMeans.fit(points, weights, 25, seed, workers, Monitor.NONE), workers);
            assertThat(Arrays.copyOf(labels, 25)).doesNotHaveDuplicates();
            assertThat(Arrays.copyOfRange(labels, 25, 2500)).isEqualTo(Arrays.copyOf(labels, 2475));
        }
    }
}
