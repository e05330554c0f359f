package org.snapnmf.cli.geotiff;

import com.twelvemonkeys.imageio.metadata.Entry;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.snapnmf.method.internal.Label;
import org.snapnmf.method.internal.OutputBand;
import org.snapnmf.raster.Window;
import org.snapnmf.run.SafeFile;

/** GDAL's virtual raster over the tiles of one result. It reads as the single file of that result does. */
final class VrtMosaic {

    private static final int DATUM = 2050;
    private static final int PRIME_MERIDIAN_LONGITUDE = 2061;
    private static final int SHIFT_TO_WGS84 = 2062;

    private static final int WGS84_DATUM = 6326;
    private static final int METRE = 9001;
    private static final int DEGREE = 9102;

    private final Georeferencing georeferencing;
    private final TileFormat format;
    private final Map<Integer, Entry> tags = new HashMap<>();
    private final int[] directory;
    private final GeoKeys keys;

    VrtMosaic(Georeferencing georeferencing, TileFormat format) {
        this.georeferencing = georeferencing;
        this.format = format;
        georeferencing.entries().forEach(tag -> tags.put((Integer) tag.getIdentifier(), tag));
        Entry entry = tags.get(Tag.GEO_KEY_DIRECTORY);
        directory = entry == null ? new int[0] : (int[]) entry.getValue();
        keys = new GeoKeys(directory, numbers(Tag.GEO_DOUBLE_PARAMS));
    }

    /** Gives what the user should be told. */
    List<String> write(Path target, Window scene, List<OutputBand> bands, Map<Window, String> tiles) {
        SafeFile.write(target, temporary -> {
            try (Writer out = Files.newBufferedWriter(temporary)) {
                out.write(
                        "<VRTDataset rasterXSize=\"" + scene.width() + "\" rasterYSize=\"" + scene.height() + "\">\n");
                writePlace(out);
                for (int i = 0; i < bands.size(); i++) {
                    writeBand(out, i + 1, bands.get(i), tiles);
                }
                out.write("</VRTDataset>\n");
            }
        });
        if (!georeferencing.isAbsent() && !keys.horizontal().isEmpty() && crs().isEmpty()) {
            return List.of("The mosaic states no CRS, since the input's has no EPSG code. The tiles have it: copy it"
                    + " with gdal_edit.py -a_srs \"$(gdalsrsinfo -o wkt TILE)\" mosaic.vrt.");
        }
        return tags.containsKey(Tag.RPC_COEFFICIENTS)
                ? List.of("The tiles have RPCs; the mosaic has none.")
                : List.of();
    }

    private void writePlace(Writer out) throws IOException {
        if (georeferencing.affine().isPresent()) {
            Affine grid = georeferencing.affine().get();
            out.write(element("SRS", crs().orElse("")));
            out.write(element(
                    "GeoTransform",
                    grid.x0() + ", " + grid.xPerColumn() + ", " + grid.xPerRow() + ", " + grid.y0() + ", "
                            + grid.yPerColumn() + ", " + grid.yPerRow()));
        } else if (!georeferencing.isAbsent()) {
            double centre = keys.code(GeoKeys.RASTER_TYPE) == GeoKeys.PIXEL_IS_POINT ? 0.5 : 0;
            double[] tie = numbers(Tag.MODEL_TIE_POINTS);
            out.write("<GCPList Projection=\"" + crs().orElse("") + "\">\n");
            for (int i = 0; i + 5 < tie.length; i += 6) {
                out.write("<GCP Id=\"%s\" Pixel=\"%s\" Line=\"%s\" X=\"%s\" Y=\"%s\" Z=\"%s\"/>\n"
                        .formatted(
                                i / 6 + 1, tie[i] + centre, tie[i + 1] + centre, tie[i + 3], tie[i + 4], tie[i + 5]));
            }
            out.write("</GCPList>\n");
        }
    }

    /** Empty unless it can be stated exactly: by its code, or in the words of PROJ. */
    private Optional<String> crs() {
        String name = georeferencing.crs().name();
        if (name.startsWith("EPSG:")) {
            return Optional.of(name);
        }
        boolean usualUnits = keys.number(METRE, GeoKeys.LINEAR_UNITS) == METRE
                && keys.number(DEGREE, GeoKeys.ANGULAR_UNITS) == DEGREE
                && keys.number(0, PRIME_MERIDIAN_LONGITUDE) == 0;
        if (!usualUnits) {
            return Optional.empty();
        }
        if (keys.code(GeoKeys.MODEL_TYPE) == GeoKeys.GEOGRAPHIC) {
            return keys.code(DATUM) == WGS84_DATUM ? Optional.of("EPSG:4326") : Optional.empty();
        }
        // The code of a geographic CRS is that of its datum less 2000.
        int datum =
                keys.code(GeoKeys.GEOGRAPHIC_CRS) != 0 ? keys.code(GeoKeys.GEOGRAPHIC_CRS) + 2000 : keys.code(DATUM);
        Optional<String> projection = ProjDefinition.of(keys, 1);
        if (datum == WGS84_DATUM) {
            return projection.map(terms -> terms.replaceAll("\\+(ellps|a|b)=\\S+", "") + " +datum=WGS84 +units=m");
        }
        // A datum without a code is no more than its ellipsoid and its shift.
        return projection
                .filter(terms -> datum == 0 && keys.number(0, GeoKeys.SEMI_MAJOR_AXIS) > 0)
                .map(terms -> terms + shiftToWgs84() + " +units=m");
    }

    private String shiftToWgs84() {
        StringJoiner shift = new StringJoiner(",", " +towgs84=", "").setEmptyValue("");
        for (int i = 4; i + 3 < directory.length; i += 4) {
            if (directory[i] == SHIFT_TO_WGS84) {
                Arrays.stream(numbers(Tag.GEO_DOUBLE_PARAMS))
                        .skip(directory[i + 3])
                        .limit(directory[i + 2])
                        .forEach(value -> shift.add(Double.toString(value)));
            }
        }
        return shift.toString();
    }

    private void writeBand(Writer out, int number, OutputBand band, Map<Window, String> tiles) throws IOException {
        String type = format.colours().isEmpty() ? "Float32" : format.sampleBytes() == 1 ? "Byte" : "UInt16";
        out.write("<VRTRasterBand dataType=\"" + type + "\" band=\"" + number + "\">\n");
        out.write(element("Description", band.info().name()));
        out.write(element("UnitType", band.info().unit()));
        out.write(element("NoDataValue", format.noData().toLowerCase(Locale.ROOT)));
        writeClasses(out, band.labels());
        for (Map.Entry<Window, String> tile : tiles.entrySet()) {
            Window place = tile.getKey();
            String size = " xSize=\"" + place.width() + "\" ySize=\"" + place.height() + "\"/>";
            out.write("<SimpleSource><SourceFilename relativeToVRT=\"1\">" + GdalMetadata.escape(tile.getValue())
                    + "</SourceFilename><SourceBand>" + number + "</SourceBand><SrcRect xOff=\"0\" yOff=\"0\"" + size
                    + "<DstRect xOff=\"" + place.x() + "\" yOff=\"" + place.y() + "\"" + size + "</SimpleSource>\n");
        }
        out.write("</VRTRasterBand>\n");
    }

    /** Both lists count from 0. Float bands get no colours, since GDAL could not turn them into a GeoTIFF. */
    private void writeClasses(Writer out, List<Label> labels) throws IOException {
        if (!labels.isEmpty()) {
            out.write("<CategoryNames>\n");
            int next = 0;
            for (Label label : labels) {
                out.write("<Category/>\n".repeat(label.value() - next));
                out.write("<Category>" + GdalMetadata.escape(label.name()) + "</Category>\n");
                next = label.value() + 1;
            }
            out.write("</CategoryNames>\n");
        }
        if (!format.colours().isEmpty()) {
            out.write("<ColorInterp>Palette</ColorInterp>\n<ColorTable>\n");
            for (int rgb : format.colours()) {
                out.write("<Entry c1=\"%s\" c2=\"%s\" c3=\"%s\" c4=\"255\"/>\n"
                        .formatted(rgb >> 16 & 0xFF, rgb >> 8 & 0xFF, rgb & 0xFF));
            }
            out.write("</ColorTable>\n");
        }
    }

    private double[] numbers(int tag) {
        return tags.containsKey(tag) ? (double[]) tags.get(tag).getValue() : new double[0];
    }

    private static String element(String name, String text) {
        return text.isEmpty() ? "" : "<" + name + ">" + GdalMetadata.escape(text) + "</" + name + ">\n";
    }
}
