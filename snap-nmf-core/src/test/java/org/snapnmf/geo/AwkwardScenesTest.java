package org.snapnmf.geo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.snapnmf.geo.Scenes.accuracy;
import static org.snapnmf.geo.Scenes.intensity;
import static org.snapnmf.geo.Scenes.run;
import static org.snapnmf.geo.Scenes.settings;
import static org.snapnmf.geo.Scenes.values;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.snapnmf.geo.internal.fit.Workload;
import org.snapnmf.geo.internal.table.Columns;
import org.snapnmf.raster.ArrayRaster;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.raster.Position;
import org.snapnmf.raster.Raster;
import org.snapnmf.run.InputException;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;
import org.snapnmf.stack.InputScale;
import org.snapnmf.stack.Roi;

/** Scenes as users have them, and those that must be refused. */
class AwkwardScenesTest {

    private static final int SIDE = 96;

    private final float[][] bands = Scenes.speckled(SIDE, SIDE, 4, 4.4);
    private final Raster scene = intensity(SIDE, bands);

    @Test
    void unitAndScaleChangeNoClass() {
        float[][] expected = values(run(scene, settings()));
        for (Raster same : List.of(
                mapped("intensity", v -> v * 1e6),
                mapped("intensity", v -> v * 1e-6),
                mapped("amplitude", Math::sqrt),
                mapped("db", v -> 10 * Math.log10(v)))) {
            assertThat(values(run(same, settings()))).isDeepEqualTo(expected);
        }
    }

    @ParameterizedTest
    @EnumSource(Features.class)
    void noDataStaysNoDataAndAllElseIsClassified(Features features) {
        for (int i = 0; i < SIDE * SIDE; i++) {
            for (float[] band : bands) {
                band[i] = i % SIDE + i / SIDE < 23 ? 0 : i % 37 == 0 ? Float.POSITIVE_INFINITY : band[i];
            }
            bands[0][i] = i % 41 == 1 && bands[1][i] > 0 ? -0.001f : bands[0][i];
        }
        GeoResult result = run(scene, settings().patchSize(5).features(features).outputFactors(true));
        for (float[] band : values(result)) {
            for (int i = 0; i < band.length; i++) {
                boolean hasData = bands[0][i] != 0 && Float.isFinite(bands[0][i]);
                assertThat(hasData ? band[i] >= 0 && band[i] < 100 : Float.isNaN(band[i]))
                        .isTrue();
            }
        }
        assertThat(accuracy(result)).isGreaterThan(features == Features.RAW ? 0.7 : 0.9);
    }

    @Test
    void emptyAndConstantBandsAreLeftOut() {
        float[] empty = new float[SIDE * SIDE];
        float[] constant = new float[SIDE * SIDE];
        Arrays.fill(empty, Float.NaN);
        Arrays.fill(constant, 0.3f);
        GeoResult result = run(intensity(SIDE, empty, bands[0], bands[1], constant, bands[2]), settings());
        assertThat(values(result)).isDeepEqualTo(values(run(scene, settings())));
        assertThat(result.notices()).contains("Left out as empty or constant: band_1, band_4.");
    }

    @Test
    void theFootprintOfOneBandIsNoClass() {
        Arrays.fill(bands[2], 30 * SIDE, 70 * SIDE, Float.NaN);
        GeoResult result = run(scene, settings());
        assertThat(accuracy(result)).isGreaterThan(0.98);
        assertThat(result.notices()).anyMatch(notice -> notice.startsWith("216 of 576 patches lack a band"));
    }

    @ParameterizedTest
    @EnumSource(Features.class)
    void aBrightShipTakesNoClass(Features features) {
        double before = accuracy(run(scene, settings().features(features)));
        for (float[] band : bands) {
            Arrays.fill(band, 10 * SIDE + 10, 10 * SIDE + 16, 1e9f);
        }
        assertThat(accuracy(run(scene, settings().features(features)))).isGreaterThan(before - 0.03);
    }

    /** The weak factors are zero, or anything down to 10⁻¹² of the strong one, as a solver leaves them. */
    @Test
    void factorsThatAreOftenZeroAreClustered() {
        SplittableRandom random = new SplittableRandom(1);
        float[] classes = values(Scenes.quadrants(SIDE, SIDE))[0];
        float[][] factors = new float[3][classes.length];
        for (int i = 0; i < classes.length; i++) {
            for (int r = 0; r < 3; r++) {
                double weak = random.nextBoolean() ? 0 : 0.1 * Math.pow(10, random.nextDouble(-12, 0));
                factors[r][i] = (float) (bands[0][i % 40] * (r == classes[i] % 3 ? 1 : weak));
                factors[r][i] *= classes[i] == 3 ? 0.03f : 1;
            }
        }
        GeoResult result = run(Scenes.raster(SIDE, "factor_", "intensity", factors), settings());
        assertThat(accuracy(result)).isEqualTo(1);
        assertThat(values(result)[0]).containsOnly(0, 1, 2, 3);
    }

    @Test
    void patchesWithoutAPositionAreClassifiedByTheirFeatures() {
        GeoResult result =
                run(Scenes.placed(scene, (x, y) -> y < 8 ? null : Position.ofMetres(10 * x, 10 * y)), settings());
        assertThat(accuracy(result)).isGreaterThan(0.98);
        assertThat(result.notices()).anyMatch(notice -> notice.startsWith("48 patches have no position"));
    }

    @Test
    void aSceneOfFlatAreasGivesJustThem() {
        Raster flat = Scenes.quadrants(SIDE, SIDE);
        assertThat(accuracy(run(flat, settings().inputScale(InputScale.LINEAR))))
                .isEqualTo(1);
        assertRefused(
                () -> run(flat, settings().inputScale(InputScale.LINEAR).clusterCount(5)),
                "only 4 distinct patches",
                "`clusterCount`");
    }

    @Test
    void anySmallSceneGivesFiniteFactorsOrAMessage() {
        SplittableRandom random = new SplittableRandom(2);
        int done = 0;
        for (int trial = 0; trial < 120; trial++) {
            int width = random.nextInt(1, 25);
            float[][] noise = Scenes.uniform(random.nextInt(1, 5), width * random.nextInt(1, 25), trial);
            float[] odd = {Float.NaN, 0, -0.01f, 1e30f, 1e-30f, 1};
            for (float[] band : noise) {
                random.ints(random.nextInt(2 * band.length), 0, band.length)
                        .forEach(i -> band[i] = odd[random.nextInt(odd.length)]);
            }
            GeoSettings.Builder settings = GeoSettings.builder()
                    .clusterCount(random.nextInt(2, 6))
                    .patchSize(random.nextInt(1, 6))
                    .features(Features.values()[random.nextInt(2)])
                    .geoLinks(GeoLinks.values()[random.nextInt(2)])
                    .inputScale(random.nextBoolean() ? InputScale.LINEAR : InputScale.INTENSITY)
                    .geoWeight(Math.pow(10, random.nextInt(-2, 3)))
                    .outputFactors(true);
            try {
                GeoResult result = run(intensity(width, noise), settings);
                long pixels =
                        result.clusters().stream().mapToLong(Cluster::pixels).sum();
                for (float[] band : values(result)) {
                    assertThat(Columns.stream(band)
                                    .filter(v -> v >= 0 && v < 1e6)
                                    .count())
                            .as("trial %d", trial)
                            .isEqualTo(pixels);
                }
                done++;
            } catch (InputException e) {
                assertThat(e).hasMessageContaining("`");
            }
        }
        assertThat(done).isGreaterThan(60);
    }

    @Test
    void scenesWithNothingToClusterAreRefused() {
        float[] same = new float[SIDE * SIDE];
        Roi nowhere = Roi.of(intensity(SIDE, same.clone()));
        assertRefused(() -> run(intensity(SIDE, same), settings()), "no valid pixel");
        Arrays.fill(same, 0.2f);
        assertRefused(() -> run(intensity(SIDE, same), settings()), "no two patches that differ");
        assertRefused(
                () -> GeoJob.plan(scene, settings().build()).run(nowhere, Workers.of(1), Monitor.NONE),
                "`roiMaskName`");
    }

    @Test
    void thePlanRefusesWithoutReading() {
        assertRefused(() -> plan(16, settings().patchSize(16)), "only 1 patches", "`patchSize`");
        assertRefused(() -> plan(100, settings().rank(6)), "`rank` is 6", "5 features");
        assertRefused(() -> plan(1_000_000_000, settings()), "limit");
        assertRefused(() -> plan(100_000, settings()), "625000000 patches", "Raise `patchSize`");
        assertRefused(() -> plan(9000, settings().patchSize(400).features(Features.RAW)), "`features`");
        assertRefused(() -> plan(17_000, settings().geoNeighbours(100)), "`geoNeighbours`");
        assertRefused(
                () -> new Workload(20_000_000, 100_000, settings().build()).require(0, "Raise `patchSize`"),
                "MB of memory",
                "Raise `patchSize`");
        assertRefused(() -> settings().geoWeight(Double.NaN).build(), "`geoWeight`");
        assertRefused(() -> settings().clusterCount(256).build(), "`clusterCount`");
        assertRefused(() -> Features.parse("sift"), "quantiles, raw");
    }

    private static GeoJob plan(int side, GeoSettings.Builder settings) {
        return GeoJob.plan(new ArrayRaster(side, side, List.of(BandInfo.of("a")), new float[1][0]), settings.build());
    }

    private static void assertRefused(ThrowingCallable call, String... parts) {
        assertThatThrownBy(call).isInstanceOf(InputException.class).hasMessageContainingAll(parts);
    }

    private Raster mapped(String unit, DoubleUnaryOperator change) {
        float[][] changed = new float[bands.length][SIDE * SIDE];
        for (int b = 0; b < bands.length; b++) {
            for (int i = 0; i < SIDE * SIDE; i++) {
                changed[b][i] = (float) change.applyAsDouble(bands[b][i]);
            }
        }
        return Scenes.raster(SIDE, "band_", unit, changed);
    }
}
