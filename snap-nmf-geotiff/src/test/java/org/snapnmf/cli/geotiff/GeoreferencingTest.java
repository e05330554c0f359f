package org.snapnmf.cli.geotiff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.snapnmf.raster.Position;

/** Positions are metres on the ground, whatever the file's own coordinates are. */
@Execution(ExecutionMode.CONCURRENT)
class GeoreferencingTest {

    /** A degree along the equator of WGS 84. */
    private static final double DEGREE = 111_319.49;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "EPSG:32632, 400000, 5000000",
        "EPSG:32733, 700000, 8000000",
        "EPSG:3857, 1000000, 8400000",
        "EPSG:2264, 2100000, 740000",
        "EPSG:3031, 900000, -700000",
        "EPSG:3994, 4000000, -3000000",
        "EPSG:3035, 4000000, 3000000",
        "EPSG:6933, 4000000, 3000000",
        "EPSG:4326, 179.9, -60",
        "+proj=tmerc~+lat_0=10~+lon_0=20~+k=0.999~+x_0=1000~+y_0=2000~+units=us-ft, 90000, 80000",
        "+proj=utm~+zone=20~+south~+ellps=intl, 400000, 7000000",
        "+proj=merc~+lat_ts=40~+lon_0=10, 300000, 5000000",
        "+proj=lcc~+lat_1=30~+lat_2=40~+lat_0=33~+lon_0=-79~+x_0=600000, 700000, 200000",
        "+proj=lcc~+lat_1=46~+lat_0=46~+lon_0=3~+k_0=0.999, 100000, 200000",
        "+proj=laea~+lat_0=-20~+lon_0=130, 100000, 200000",
        "+proj=aea~+lat_1=29~+lat_2=45~+lat_0=23~+lon_0=-96, -900000, 1500000",
        "+proj=aeqd~+lat_0=53~+lon_0=24~+x_0=5837287~+y_0=2121415, 5000000, 1600000",
        "+proj=stere~+lat_0=90~+lat_ts=72~+lon_0=-40, 300000, -1500000",
        "+proj=stere~+lat_0=-90~+k=0.99~+lon_0=10, 300000, 900000",
        "+proj=sterea~+lat_0=50~+lon_0=5~+k=0.9999, 30000, 90000",
        "+proj=eqc~+lat_ts=30~+lon_0=5, 300000, 5000000",
        "+proj=sinu~+R=6371007.181, 3000000, 5000000"
    })
    void degreesAreThoseOfGdal(String crs, double west, double north) throws IOException {
        String definition = crs.startsWith("+") && !crs.matches(".*(ellps|\\+R=).*") ? crs + "~+datum=WGS84" : crs;
        double side = crs.equals("EPSG:4326") ? 0.4 : 400;
        Path file = folder.resolve("crs.tif");
        Gdal.run(
                "gdal_translate -q -a_srs %s -a_ullr %s %s %s %s"
                        .formatted(definition, west, north, west + side, north - side),
                new RawTiff(4, 4, 1).write(folder.resolve("raw.tif")),
                file);
        String sphere = crs.contains("+R=") ? "+proj=longlat~+R=6371007.181" : "EPSG:4326";
        String[] expected = Gdal.pipe("2.5 1.5", "gdaltransform -output_xy -t_srs " + sphere, file)
                .strip()
                .split(" ");
        try (GeoTiffRaster raster = GeoTiffRaster.open(file)) {
            Position position = Position.ofDegrees(Double.parseDouble(expected[1]), Double.parseDouble(expected[0]));
            LatLon degrees = raster.degrees(2.5, 1.5).orElseThrow();
            assertThat(degrees.longitude()).isBetween(-180.0, 180.0);
            assertThat(Position.ofDegrees(degrees.latitude(), degrees.longitude())
                            .distanceTo(position))
                    .isLessThan(1);
            assertThat(raster.position(2.5, 1.5).orElseThrow().distanceTo(position))
                    .isLessThan(1);
        }
    }

    @Test
    void utmIsTrueToScaleButForItsFactor() throws IOException {
        assertThat(metres(new RawTiff(4, 4, 1).grid(500_000, 5e6, 10).projected(32632), 1, 0))
                .isCloseTo(10 / 0.9996, within(1e-4));
    }

    @Test
    void webMercatorIsHalvedAtSixtyDegrees() throws IOException {
        RawTiff tiff = new RawTiff(4, 4, 1).grid(0, 8_399_738, 10);
        assertThat(metres(tiff.projected(3857), 1, 0)).isCloseTo(5, withinPercentage(0.5));
        tiff.geoKeys(GeoKeys.MODEL_TYPE, 32767)
                .text(Tag.GEO_ASCII_PARAMS, "PCS Name = WGS_1984_Web_Mercator_Auxiliary_Sphere|");
        assertThat(metres(tiff, 1, 0)).isCloseTo(5, withinPercentage(0.5));
    }

    @Test
    void feetAreNotMetres() throws IOException {
        RawTiff tiff = new RawTiff(4, 4, 1).grid(2_100_000, 740_000, 100);
        assertThat(metres(tiff.projected(2264), 0, 1)).isCloseTo(30.48, withinPercentage(0.1));
        tiff.geoKeys(GeoKeys.MODEL_TYPE, GeoKeys.PROJECTED, GeoKeys.PROJECTED_CRS, 31_000, GeoKeys.LINEAR_UNITS, 9002);
        assertThat(metres(tiff, 0, 1)).as("in a projection that is not known").isCloseTo(30.48, within(1e-6));
    }

    @Test
    void degreesWorkAcrossThe180thMeridian() throws IOException {
        assertThat(metres(new RawTiff(4, 4, 1).grid(179.999, 0, 0.001).geographic(), 2, 0))
                .isCloseTo(0.002 * DEGREE, within(0.01));
    }

    @Test
    void aRotatedGridKeepsItsPixelSize() throws IOException {
        RawTiff tiff = new RawTiff(4, 4, 1)
                .doubles(Tag.MODEL_TRANSFORMATION, 6, 16, 0, 500_000, 8, -12, 0, 5e6, 0, 0, 0, 0, 0, 0, 0, 1)
                .projected(32632);
        assertThat(metres(tiff, 1, 0)).isCloseTo(10, withinPercentage(0.1));
        assertThat(metres(tiff, 0, 1)).isCloseTo(20, withinPercentage(0.1));
    }

    @Test
    void pixelIsPointNamesTheCentre() throws IOException {
        Path file = new RawTiff(4, 4, 1)
                .grid(10, 50, 1)
                .geoKeys(GeoKeys.RASTER_TYPE, GeoKeys.PIXEL_IS_POINT, GeoKeys.GEOGRAPHIC_CRS, 4326)
                .write(folder.resolve("a.tif"));
        try (GeoTiffRaster raster = GeoTiffRaster.open(file)) {
            assertThat(raster.degrees(0.5, 0.5)).contains(new LatLon(50, 10));
        }
    }

    @ParameterizedTest
    @CsvSource({"2, 2, 200", "21, 2, 20", "21, 10, 0.1"})
    void tiePointsAreInterpolatedAcrossThe180thMeridian(int columns, int rows, double tolerance) throws IOException {
        DoubleStream.Builder points = DoubleStream.builder();
        for (int i = 0; i < columns * rows; i++) {
            double x = 400.0 * (i % columns) / (columns - 1);
            double y = 100.0 * (i / columns) / (rows - 1);
            points.add(x).add(y).add(0).add(Math.IEEEremainder(179.8 + x / 1000, 360));
            points.add(65 - y / 1000 + x / 5000).add(0);
        }
        Path file = new RawTiff(400, 100, 1)
                .doubles(Tag.MODEL_TIE_POINTS, points.build().toArray())
                .geographic()
                .write(folder.resolve("a.tif"));
        try (GeoTiffRaster raster = GeoTiffRaster.open(file)) {
            assertThat(raster.position(250, 30).orElseThrow().distanceTo(Position.ofDegrees(65.02, -179.95)))
                    .isLessThan(tolerance);
            LatLon degrees = raster.degrees(250, 30).orElseThrow();
            assertThat(degrees.latitude()).isCloseTo(65.02, within(tolerance / DEGREE));
            assertThat(degrees.longitude()).isCloseTo(-179.95, within(3 * tolerance / DEGREE));
        }
    }

    @Test
    void withoutACrsThereIsNoPosition() throws IOException {
        for (RawTiff tiff : new RawTiff[] {new RawTiff(4, 4, 1), new RawTiff(4, 4, 1).grid(0, 0, 1)}) {
            try (GeoTiffRaster raster = GeoTiffRaster.open(tiff.write(folder.resolve("a.tif")))) {
                assertThat(raster.position(1, 1)).isEmpty();
                assertThat(raster.degrees(1, 1)).isEmpty();
            }
        }
    }

    /** From the first pixel's corner to another point of the grid. */
    private double metres(RawTiff tiff, double x, double y) throws IOException {
        try (GeoTiffRaster raster = GeoTiffRaster.open(tiff.write(folder.resolve("a.tif")))) {
            return raster.position(0, 0)
                    .orElseThrow()
                    .distanceTo(raster.position(x, y).orElseThrow());
        }
    }
}
