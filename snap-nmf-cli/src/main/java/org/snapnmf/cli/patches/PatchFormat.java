package org.snapnmf.cli.patches;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.snapnmf.geo.ScatteredPatches;
import org.snapnmf.raster.internal.OutputNames;
import org.snapnmf.run.SafeFile;

/** The forms in which the cluster and the factors of each patch are written, in UTF-8. */
public enum PatchFormat {
    CSV,
    GEOJSON;

    /** A spreadsheet runs a cell that starts like this, unless it is a plain number. */
    private static final Pattern FORMULA = Pattern.compile("(?s)(?![+-]\\d+(\\.\\d+)?\\z)\\s*[=+\\-@].*");

    /** A tenth of a millimetre. */
    private static final int DEGREE_DECIMALS = 9;

    /** The format that a file's extension asks for. */
    public static Optional<PatchFormat> of(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        if (name.endsWith(".geojson") || name.endsWith(".json")) {
            return Optional.of(GEOJSON);
        }
        return name.endsWith(".csv") ? Optional.of(CSV) : Optional.empty();
    }

    void write(Path file, List<Site> sites, ScatteredPatches result) {
        SafeFile.write(file, temporary -> {
            try (Writer out = Files.newBufferedWriter(temporary)) {
                if (this == CSV) {
                    writeCsv(out, sites, result);
                } else {
                    writeGeoJson(out, sites, result);
                }
            }
        });
    }

    private static void writeCsv(Writer out, List<Site> sites, ScatteredPatches result) throws IOException {
        int rank = result.diagnostics().rank();
        CSVPrinter csv =
                CSVFormat.RFC4180.builder().setRecordSeparator('\n').get().print(out);
        out.write("id,latitude,longitude,cluster");
        for (int r = 0; r < rank; r++) {
            out.write("," + OutputNames.factor(r));
        }
        out.write('\n');
        for (int i = 0; i < sites.size(); i++) {
            Site site = sites.get(i);
            OptionalInt cluster = result.classOf(i);
            csv.print(asText(site.id()));
            csv.print(degrees(site.latitude()));
            csv.print(degrees(site.longitude()));
            csv.print(cluster.isPresent() ? Integer.toString(cluster.getAsInt()) : "");
            for (int r = 0; r < rank; r++) {
                csv.print(cluster.isPresent() ? Float.toString(result.factor(i, r)) : "");
            }
            csv.println();
        }
    }

    /** An apostrophe makes a cell text. A spreadsheet that parts cells at semicolons or tabs needs one after those. */
    private static String asText(String id) {
        String guarded = id.replaceAll("(?<=[;\t])(?=[=+\\-@])", "'");
        return FORMULA.matcher(id).matches() ? "'" + guarded : guarded;
    }

    private static void writeGeoJson(Writer out, List<Site> sites, ScatteredPatches result) throws IOException {
        JsonWriter json = new JsonWriter(out);
        json.beginObject()
                .name("type")
                .value("FeatureCollection")
                .name("features")
                .beginArray();
        for (int i = 0; i < sites.size(); i++) {
            Site site = sites.get(i);
            OptionalInt cluster = result.classOf(i);
            json.beginObject().name("type").value("Feature");
            json.name("geometry").beginObject().name("type").value("Point");
            json.name("coordinates").beginArray();
            json.jsonValue(degrees(site.longitude())).jsonValue(degrees(site.latitude()));
            json.endArray().endObject();
            json.name("properties").beginObject().name("id").value(site.id());
            json.name("cluster").value(cluster.isPresent() ? Integer.valueOf(cluster.getAsInt()) : null);
            for (int r = 0; r < result.diagnostics().rank(); r++) {
                json.name(OutputNames.factor(r)).value(cluster.isPresent() ? Float.valueOf(result.factor(i, r)) : null);
            }
            json.endObject().endObject();
            out.write('\n');
        }
        json.endArray().endObject();
        out.write('\n');
    }

    private static String degrees(double value) {
        return BigDecimal.valueOf(value)
                .setScale(DEGREE_DECIMALS, RoundingMode.HALF_EVEN)
                .stripTrailingZeros()
                .toPlainString();
    }
}
