package org.snapnmf.mois.internal.change.scan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.snapnmf.method.internal.Tile;
import org.snapnmf.raster.Window;
import org.snapnmf.run.Limits;

/** Compares the planes with the same sums written out in double precision. */
class ScanTest {

    private static final int SIDE = 20;
    private static final Tile TILE = new Tile(new Window(4, 4, 12, 12), new Window(0, 0, SIDE, SIDE));

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void zIsTheWindowsSumOverTheRootOfItsInformation(boolean gaps) {
        double[] gains = {1.3, 0.6, 1, 1.1, 0.8, 1.2};
        float[][] values = noise(6);
        for (int i = 0; i < SIDE * SIDE && gaps; i += 7) {
            values[i % 6][i] = Float.NaN;
        }
        Scanner scanner = load(track(6).withGains(gains), values);
        double sum = 0;
        double inside = 0;
        double all = 0;
        for (int offset = 0; offset < 25; offset++) {
            int i = (7 + offset / 5) * SIDE + 8 + offset % 5;
            double[] y = IntStream.range(0, 6)
                    .mapToDouble(m -> Math.pow(values[m][i] / gains[m], 0.25))
                    .toArray();
            double mean = Arrays.stream(y).filter(Double::isFinite).average().orElseThrow();
            sum += Arrays.stream(y, 2, 4)
                    .filter(Double::isFinite)
                    .map(root -> root / mean - 1)
                    .sum();
            inside += Arrays.stream(y, 2, 4).filter(Double::isFinite).count();
            all += Arrays.stream(y).filter(Double::isFinite).count();
        }
        assertThat((double) scanner.track(0).wide().z(2, 4, scanner.pixel(10, 9)))
                .isCloseTo(sum / Math.sqrt(inside * (all - inside) / all + 0.25), within(1e-5));
    }

    @Test
    void theInformationIsWhatTheFactorsLeaveOfTheRun() {
        double[][] h = {{1, 1, 1, 1, 1, 1}, {0.3, 1.7, 2.2, 1, 0.5, 0.3}, {0.2, 0.2, 0.6, 1.5, 2.5, 1}};
        float[][] values = new float[6][SIDE * SIDE];
        DMatrixRMaj directions = new DMatrixRMaj(6, 3);
        for (int m = 0; m < 6; m++) {
            double q = 0.5 * h[0][m] + 0.2 * h[1][m] + 0.3 * h[2][m];
            Arrays.fill(values[m], (float) q);
            for (int r = 0; r < 3; r++) {
                directions.set(m, r, h[r][m] / q);
            }
        }
        DMatrixRMaj run = new DMatrixRMaj(new double[] {0, 0, 1, 1, 0, 0});
        DMatrixRMaj factors = new DMatrixRMaj(3, 1);
        CommonOps_DDRM.solve(directions, run, factors);
        CommonOps_DDRM.multAdd(-1, directions, factors, run);
        double left = NormOps_DDRM.normF(run);
        Scanner scanner = load(track(6).withSignatures(h), values);
        WindowSums sums = scanner.track(0).wide();
        assertThat((double) sums.information(2, 4, scanner.pixel(10, 10))).isCloseTo(25 * left * left, within(0.1));
        assertThat(sums.z(2, 4, scanner.pixel(10, 10))).isCloseTo(0, within(0.005f));
    }

    @Test
    void theSearchFindsTheBestOfSeveralGroupsOfRuns() {
        Runs runs = new Runs(40);
        Piece piece = new Piece(12);
        piece.moveTo(TILE.core());
        TrackEvidence evidence = new TrackEvidence(track(40), 40, piece);
        evidence.load(new Patch(TILE, noise(40)));
        float[] scales = new float[runs.count()];
        Arrays.fill(scales, 0.1f);
        RunSearch search = new RunSearch(runs, piece);
        search.search(
                new TrackEvidence[] {evidence}, new TrackNoise[] {new TrackNoise(scales, scales, scales, 1, 1, 1)});
        assertThat(runs.count()).isGreaterThan(128);
        for (Window place : TILE.core().tiles(1, 1)) {
            int pixel = piece.index(place.x(), place.y());
            double[] scores = IntStream.range(0, runs.count())
                    .mapToDouble(run -> Math.pow(evidence.wide().z(runs.start(run), runs.end(run), pixel) / 0.1, 2)
                            - runs.penalty(runs.end(run)))
                    .toArray();
            assertThat(scores[search.centred(pixel)])
                    .isCloseTo(Arrays.stream(scores).max().orElseThrow(), within(0.01));
        }
    }

    @Test
    void theNumberOfRunsGrowsLinearly() {
        assertThat(new Runs(2).count()).isOne();
        assertThat(new Runs(200).count()).isLessThan(9 * 200);
        // The search has 15 bits for a run's number.
        assertThat(new Runs(Limits.MAX_BANDS).count()).isLessThan(1 << 15);
    }

    private static Track track(int dates) {
        int[] numbers = IntStream.range(0, dates).toArray();
        return Track.of("", numbers, numbers);
    }

    private static Scanner load(Track track, float[][] values) {
        Scanner scanner = new Scanner(List.of(track), new Runs(values.length), 12);
        scanner.load(new Patch(TILE, values), TILE.core());
        return scanner;
    }

    private static float[][] noise(int bands) {
        Random random = new Random(1);
        float[][] values = new float[bands][SIDE * SIDE];
        for (float[] band : values) {
            for (int i = 0; i < band.length; i++) {
                band[i] = (float) Math.exp(0.5 * random.nextGaussian());
            }
        }
        return values;
    }
}
