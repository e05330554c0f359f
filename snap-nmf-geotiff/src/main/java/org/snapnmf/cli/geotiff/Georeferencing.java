package org.snapnmf.cli.geotiff;

import com.twelvemonkeys.imageio.metadata.Entry;
import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFEntry;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.snapnmf.cli.geotiff.TiePointFit.TiePoint;
import org.snapnmf.raster.Position;

/** A file's GeoTIFF tags, kept as they are for the output, and what they say about where its pixels lie. */
final class Georeferencing {

    static final Georeferencing NONE = new Georeferencing(Map.of(), new int[0], "");

    private static final int[] NUMERIC_TAGS = {
        Tag.MODEL_PIXEL_SCALE,
        Tag.MODEL_TIE_POINTS,
        Tag.MODEL_TRANSFORMATION,
        Tag.GEO_DOUBLE_PARAMS,
        Tag.RPC_COEFFICIENTS
    };
    private static final int TIE_POINT_NUMBERS = 6;
    private static final int RPC_ROW_OFFSET = 2;
    private static final int RPC_COLUMN_OFFSET = 3;

    private final Map<Integer, double[]> numbers;
    private final int[] keyDirectory;
    private final String citations;
    private final Crs crs;

    /** Where a pixel's corner lies in the tags' own pixel coordinates, which may count from its centre. */
    private final double corner;

    private final Optional<Affine> affine;

    /** Fitted on first use; null until then. */
    private Optional<TiePointFit> tiePointFit;

    private Georeferencing(Map<Integer, double[]> numbers, int[] keyDirectory, String citations) {
        this.numbers = numbers;
        this.keyDirectory = keyDirectory;
        this.citations = citations;
        GeoKeys keys = new GeoKeys(keyDirectory, numbers(Tag.GEO_DOUBLE_PARAMS));
        crs = new Crs(keys, citations);
        corner = keys.code(GeoKeys.RASTER_TYPE) == GeoKeys.PIXEL_IS_POINT ? -0.5 : 0;
        affine = readAffine();
    }

    static Georeferencing read(Ifd ifd) {
        Map<Integer, double[]> numbers = new TreeMap<>();
        for (int tag : NUMERIC_TAGS) {
            if (ifd.doubles(tag).length > 0) {
                numbers.put(tag, ifd.doubles(tag));
            }
        }
        long[] keys = ifd.integers(Tag.GEO_KEY_DIRECTORY);
        int[] directory = new int[keys.length];
        for (int i = 0; i < keys.length; i++) {
            directory[i] = (int) keys[i] & 0xFFFF;
        }
        return new Georeferencing(numbers, directory, ifd.text(Tag.GEO_ASCII_PARAMS));
    }

    /** A north-up grid. EPSG gives the codes from 4000 to 4999 to geographic systems. */
    static Georeferencing of(int epsg, double west, double north, double pixelSize) {
        boolean geographic = epsg / 1000 == 4;
        int[][] keys = {
            {1, 1, 0, 3},
            {GeoKeys.MODEL_TYPE, 0, 1, geographic ? GeoKeys.GEOGRAPHIC : GeoKeys.PROJECTED},
            {GeoKeys.RASTER_TYPE, 0, 1, GeoKeys.PIXEL_IS_AREA},
            {geographic ? GeoKeys.GEOGRAPHIC_CRS : GeoKeys.PROJECTED_CRS, 0, 1, epsg}
        };
        return new Georeferencing(
                Map.of(
                        Tag.MODEL_PIXEL_SCALE, new double[] {pixelSize, pixelSize, 0},
                        Tag.MODEL_TIE_POINTS, new double[] {0, 0, 0, west, north, 0}),
                Arrays.stream(keys).flatMapToInt(Arrays::stream).toArray(),
                "");
    }

    private Optional<Affine> readAffine() {
        double[] scale = numbers(Tag.MODEL_PIXEL_SCALE);
        double[] tie = numbers(Tag.MODEL_TIE_POINTS);
        double[] matrix = numbers(Tag.MODEL_TRANSFORMATION);
        Affine found;
        if (hasPixelScale() && tie.length >= TIE_POINT_NUMBERS) {
            // GDAL takes a negative row scale for a writer's mistake and still puts north up.
            found = new Affine(tie[3], scale[0], 0, tie[4], 0, -Math.abs(scale[1])).from(-tie[0], -tie[1]);
        } else if (matrix.length == 16) {
            found = new Affine(matrix[3], matrix[0], matrix[1], matrix[7], matrix[4], matrix[5]);
        } else {
            return Optional.empty();
        }
        return found.isInvertible() ? Optional.of(found.from(corner, corner)) : Optional.empty();
    }

    /** The tags of a grid with the same pixels, whose first pixel is the given one of this grid. */
    Georeferencing from(int column, int row) {
        if (column == 0 && row == 0) {
            return this;
        }
        Map<Integer, double[]> moved = new TreeMap<>();
        numbers.forEach((tag, values) -> moved.put(tag, values.clone()));
        double[] tie = moved.getOrDefault(Tag.MODEL_TIE_POINTS, new double[0]);
        for (int i = 0; i + TIE_POINT_NUMBERS <= tie.length; i += TIE_POINT_NUMBERS) {
            if (hasPixelScale()) {
                tie[i + 3] += column * numbers(Tag.MODEL_PIXEL_SCALE)[0];
                tie[i + 4] -= row * Math.abs(numbers(Tag.MODEL_PIXEL_SCALE)[1]);
            } else {
                tie[i] -= column;
                tie[i + 1] -= row;
            }
        }
        double[] matrix = moved.getOrDefault(Tag.MODEL_TRANSFORMATION, new double[0]);
        if (matrix.length == 16) {
            matrix[3] += column * matrix[0] + row * matrix[1];
            matrix[7] += column * matrix[4] + row * matrix[5];
        }
        double[] rpc = moved.getOrDefault(Tag.RPC_COEFFICIENTS, new double[0]);
        if (rpc.length > RPC_COLUMN_OFFSET) {
            rpc[RPC_ROW_OFFSET] -= row;
            rpc[RPC_COLUMN_OFFSET] -= column;
        }
        return new Georeferencing(moved, keyDirectory, citations);
    }

    private boolean hasPixelScale() {
        double[] scale = numbers(Tag.MODEL_PIXEL_SCALE);
        return scale.length >= 2 && scale[0] != 0 && scale[1] != 0;
    }

    /** The tags as they were read. */
    List<Entry> entries() {
        List<Entry> entries = new ArrayList<>();
        for (Map.Entry<Integer, double[]> tag : numbers.entrySet()) {
            entries.add(new TIFFEntry(tag.getKey(), TIFF.TYPE_DOUBLE, tag.getValue()));
        }
        if (keyDirectory.length > 0) {
            entries.add(new TIFFEntry(Tag.GEO_KEY_DIRECTORY, TIFF.TYPE_SHORT, keyDirectory));
        }
        if (!citations.isEmpty()) {
            entries.add(new TIFFEntry(Tag.GEO_ASCII_PARAMS, TIFF.TYPE_ASCII, citations));
        }
        return entries;
    }

    Crs crs() {
        return crs;
    }

    /** Empty for a file that has tie points, or nothing. */
    Optional<Affine> affine() {
        return affine;
    }

    boolean isAbsent() {
        return affine.isEmpty() && numbers(Tag.MODEL_TIE_POINTS).length == 0;
    }

    boolean hasTiePointsOf(Georeferencing other) {
        return Arrays.equals(numbers(Tag.MODEL_TIE_POINTS), other.numbers(Tag.MODEL_TIE_POINTS));
    }

    Optional<Position> position(double column, double row) {
        if (affine.isPresent()) {
            return crs.toGround(affine.get().x(column, row), affine.get().y(column, row));
        }
        return tiePointFit().map(fit -> fit.position(column, row));
    }

    Optional<LatLon> degrees(double column, double row) {
        if (affine.isPresent()) {
            return crs.toDegrees(affine.get().x(column, row), affine.get().y(column, row));
        }
        double[] tie = numbers(Tag.MODEL_TIE_POINTS);
        boolean onEarth =
                tie.length >= TIE_POINT_NUMBERS && crs.toDegrees(tie[3], tie[4]).isPresent();
        return onEarth ? position(column, row).map(LatLon::of) : Optional.empty();
    }

    private synchronized Optional<TiePointFit> tiePointFit() {
        if (tiePointFit == null) {
            double[] tie = numbers(Tag.MODEL_TIE_POINTS);
            List<TiePoint> points = new ArrayList<>();
            for (int i = 0; i + TIE_POINT_NUMBERS <= tie.length; i += TIE_POINT_NUMBERS) {
                Optional<Position> position = crs.toGround(tie[i + 3], tie[i + 4]);
                if (position.isPresent()
                        && Double.isFinite(tie[i]
                                + tie[i + 1]
                                + position.get().x()
                                + position.get().y())) {
                    points.add(new TiePoint(tie[i] - corner, tie[i + 1] - corner, position.get()));
                }
            }
            tiePointFit = TiePointFit.of(points);
        }
        return tiePointFit;
    }

    private double[] numbers(int tag) {
        return numbers.getOrDefault(tag, new double[0]);
    }
}
