package org.snapnmf.mois.internal.despeckle;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.snapnmf.mois.internal.despeckle.Parcels.SIDE;
import static org.snapnmf.mois.internal.despeckle.Parcels.error;
import static org.snapnmf.mois.internal.despeckle.Parcels.raster;
import static org.snapnmf.mois.internal.despeckle.Parcels.read;
import static org.snapnmf.mois.internal.despeckle.Parcels.speckled;
import static org.snapnmf.mois.internal.despeckle.Parcels.truth;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.snapnmf.method.internal.CommonSettings;
import org.snapnmf.mois.internal.despeckle.filter.Speckle;
import org.snapnmf.raster.Raster;
import org.snapnmf.raster.Window;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;
import org.snapnmf.stack.Roi;

class DespeckleModelTest {

    private static final Window ALL = new Window(0, 0, SIDE, SIDE);

    private static DespeckleModel fit(float[][] values, int threads) {
        DespeckleSettings settings = DespeckleSettings.defaults(CommonSettings.DEFAULTS);
        return DespeckleModel.fit(raster(values), Roi.none(), settings, Workers.of(threads), Monitor.NONE);
    }

    private static float[][] despeckle(float[][] values) {
        return read(fit(values, 1).apply(raster(values)), ALL);
    }

    private static void assertBelow(double limit, double value) {
        assertTrue(value < limit, value + " is not below " + limit);
    }

    /** The speckle is 2.2 dB at 4.4 looks and 5.6 dB at one. */
    @ParameterizedTest
    @CsvSource({"1, 4.4, 0.6", "2, 4.4, 0.45", "12, 4.4, 0.2", "12, 1, 0.5", "50, 4.4, 0.2"})
    void findsTheLooksRemovesTheSpeckleAndKeepsTheMean(int bands, double looks, double limit) {
        float[][] truth = truth(bands);
        float[][] values = speckled(truth, looks, 1);
        DespeckleModel model = fit(values, 1);
        float[][] clean = read(model.apply(raster(values)), ALL);

        assertEquals(looks, model.looks(), 0.06 * looks);
        assertBelow(limit, error(clean, truth));
        for (int band = 0; band < bands; band++) {
            float[] before = values[band];
            float[] after = clean[band];
            double mean = IntStream.range(0, ALL.size())
                            .mapToDouble(i -> before[i] / after[i])
                            .sum()
                    / ALL.size();
            assertEquals(1, mean, 0.025);
        }
    }

    @Test
    void measuresCorrelationAlongOneAxis() {
        float[][] flat = new float[6][ALL.size()];
        Arrays.stream(flat).forEach(band -> Arrays.fill(band, 1));
        float[][] values = speckled(flat, 3, 2);
        for (float[] band : values) {
            for (int i = 0; i + 1 < band.length; i++) {
                band[i] += band[i + 1];
            }
        }
        Speckle speckle = fit(values, 1).groups().get(0).speckle();

        assertEquals(6, speckle.looks(), 0.3);
        assertEquals(0.5, speckle.correlationX()[0], 0.04);
        assertEquals(0, speckle.correlationY()[0], 0.04);
    }

    @Test
    void weighsHeavyTails() {
        float[][] truth = truth(10);
        float[][] values = speckled(truth, 25, 3);
        float[][] wide = speckled(truth, 0.6, 4);
        SplittableRandom random = new SplittableRandom(5);
        for (int band = 0; band < truth.length; band++) {
            for (int i = 0; i < ALL.size(); i++) {
                values[band][i] = random.nextInt(6) == 0 ? wide[band][i] : values[band][i];
            }
        }
        assertTrue(fit(values, 1).groups().get(0).speckle().heavyTails());
        assertBelow(0.25, error(despeckle(values), truth));
    }

    @Test
    void takesBandsWithUnequalLooks() {
        float[][] truth = truth(8);
        float[][] values = speckled(truth, 10, 6);
        System.arraycopy(speckled(truth, 1.5, 7), 0, values, 0, 3);

        assertBelow(0.35, error(despeckle(values), truth));
    }

    @Test
    void findsTheNoiseFloorThatMakesDarkValuesNegative() {
        float[][] truth = truth(8);
        float[][] values = truth(8);
        add(values, 0.01f);
        values = speckled(values, 4.4, 8);
        add(values, -0.01f);

        assertEquals(0.01, fit(values, 1).groups().get(0).noiseFloor(), 0.003);
        assertBelow(0.5, error(despeckle(values), truth, i -> truth[0][i] < 0.011));
    }

    private static void add(float[][] values, float amount) {
        for (float[] band : values) {
            for (int i = 0; i < band.length; i++) {
                band[i] += amount;
            }
        }
    }

    @Test
    void aShipStaysOnItsDateUnlessTargetsAreRemoved() {
        float[][] truth = truth(8);
        float[][] values = speckled(truth, 4.4, 9);
        int[] ship = {20 * SIDE + 14, 20 * SIDE + 15, 21 * SIDE + 14, 21 * SIDE + 15};
        Arrays.stream(ship).forEach(i -> values[3][i] = 100 * truth[3][i]);
        DespeckleModel model = fit(values, 1);
        float[][] kept = read(model.apply(raster(values)), ALL);
        float[][] removed = read(new DespeckleModel(model.groups(), 1, false, false).apply(raster(values)), ALL);

        for (int i : ship) {
            for (int band = 0; band < truth.length; band++) {
                assertEquals(1, removed[band][i] / truth[band][i], 0.12);
                assertEquals(band == 3 ? values[3][i] : removed[band][i], kept[band][i]);
            }
        }
    }

    /** A 7 × 7 mean would keep a seventh of the contrast. */
    @Test
    void aFaintLineKeepsOverHalfItsContrastInTwoBands() {
        float[][] truth = new float[2][ALL.size()];
        for (float[] band : truth) {
            Arrays.fill(band, 1);
            Arrays.fill(band, 70 * SIDE, 71 * SIDE, 2);
        }
        float[] clean = despeckle(speckled(truth, 4.4, 10))[0];

        assertEquals(
                2,
                IntStream.range(70 * SIDE, 71 * SIDE).mapToDouble(i -> clean[i]).sum() / SIDE,
                0.5);
    }

    @Test
    void noDataAndBordersOfZerosStayWhileALoneZeroIsEstimated() {
        float[][] truth = truth(6);
        float[][] values = speckled(truth, 4.4, 11);
        Arrays.fill(values[1], 90 * SIDE, ALL.size(), Float.NaN);
        Arrays.fill(values[2], 0, 10 * SIDE, 0);
        Arrays.fill(values[5], Float.NaN);
        int lone = 60 * SIDE + 40;
        values[0][lone] = 0;
        values[0][lone + 1] = Float.NaN;
        float[][] clean = despeckle(values);

        for (int band = 0; band < values.length; band++) {
            for (int i = 0; i < ALL.size(); i++) {
                assertEquals(Float.isNaN(values[band][i]), Float.isNaN(clean[band][i]));
            }
        }
        assertArrayEquals(new float[10 * SIDE], Arrays.copyOf(clean[2], 10 * SIDE));
        assertEquals(1, clean[0][lone] / truth[0][lone], 0.15);
        assertBelow(0.5, error(clean, truth, i -> i / SIDE >= 87 && i / SIDE < 93));
    }

    @Test
    void theBitsDependOnNeitherThreadsNorWindowsNorWhereAPartStarts() {
        float[][] values = speckled(truth(14), 4.4, 12);
        Arrays.fill(values[1], 70 * SIDE + 60, 70 * SIDE + 75, Float.NaN);
        DespeckleModel model = fit(values, 1);
        assertEquals(model.toJson(), fit(values, 3).toJson());
        Raster filtered = model.apply(raster(values));
        Raster whole = raster(read(filtered, ALL));

        for (Window window : ALL.tiles(67, 49)) {
            assertArrayEquals(read(whole, window), read(filtered, window));
        }
        int margin = model.margin();
        Window part = new Window(13, 7, 2 * margin + 40, 2 * margin + 51);
        Raster cut = raster(part.width(), part.height(), read(raster(values), part));
        assertArrayEquals(
                read(whole, new Window(13 + margin, 7 + margin, 40, 51)),
                read(model.apply(cut), new Window(margin, margin, 40, 51)));
    }

    @Test
    void theUnitOfTheIntensitiesDoesNotMatter() {
        float[][] values = speckled(truth(4), 4.4, 13);
        float[][] clean = despeckle(values);
        for (int band = 0; band < values.length; band++) {
            for (int i = 0; i < ALL.size(); i++) {
                values[band][i] *= 0x1p-30f;
                clean[band][i] *= 0x1p-30f;
            }
        }
        assertBelow(1e-3, error(despeckle(values), clean));
    }

    @Test
    void theFirstAxisIsTheProjectionOfTheTruth() {
        float[][] truth = truth(8);
        float[][] values = speckled(truth, 20, 14);
        DespeckleModel model = fit(values, 1);
        float[] axis = model.leadingAxes(raster(values), 3).read(ALL, 0);
        double squares = 0;
        for (int i = 0; i < axis.length; i++) {
            double difference = axis[i];
            for (int band = 0; band < truth.length; band++) {
                difference -= model.groups().get(0).axes()[0][band]
                        * Math.log(truth[band][i] / model.groups().get(0).levels()[band]);
            }
            squares += difference * difference;
        }
        // The speckle alone has 0.23.
        assertBelow(0.1, Math.sqrt(squares / axis.length));
    }
}
