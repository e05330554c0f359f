package org.snapnmf.cli.patches;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.snapnmf.cli.geotiff.LatLon;

/** The middle of a shape in a cell: GeoJSON, as in Earth Engine's column {@code .geo}, or well-known text. */
final class Geometry {

    private static final Pattern WKT = Pattern.compile(
            "(?is)(?:srid=4326;)?(?:multi)?(?:point|linestring|polygon) ?(?:zm|z|m)? ?(?:empty|\\((.*)\\))");

    private final DoubleSummaryStatistics latitudes = new DoubleSummaryStatistics();

    /** Within 180 degrees of the first, so that a shape may cross the 180th meridian. */
    private final DoubleSummaryStatistics longitudes = new DoubleSummaryStatistics();

    private double firstLongitude;

    private Geometry() {}

    /**
     * The middle of the rectangle around the shape, or empty for an empty shape.
     *
     * @throws IllegalArgumentException if the cell is no shape in degrees
     */
    static Optional<LatLon> centre(String cell) {
        Geometry shape = new Geometry();
        Matcher text = WKT.matcher(cell);
        if (text.matches()) {
            shape.addText(text.group(1) == null ? "" : text.group(1));
        } else if (!Cells.isMissing(cell)) {
            try {
                shape.addJson(JsonParser.parseString(cell).getAsJsonObject());
            } catch (JsonParseException | IllegalStateException | UnsupportedOperationException e) {
                throw new IllegalArgumentException(e);
            }
        }
        return shape.latitudes.getCount() == 0
                ? Optional.empty()
                : Optional.of(new LatLon(middle(shape.latitudes), Math.IEEEremainder(middle(shape.longitudes), 360)));
    }

    private static double middle(DoubleSummaryStatistics values) {
        return (values.getMin() + values.getMax()) / 2;
    }

    private void addText(String points) {
        for (String point : points.split("[(),]")) {
            String[] numbers = point.strip().split("\\s+");
            if (!point.isBlank()) {
                require(numbers.length > 1);
                add(Double.parseDouble(numbers[0]), Double.parseDouble(numbers[1]));
            }
        }
    }

    private void addJson(JsonObject shape) {
        require(!shape.has("crs") || shape.get("crs").toString().matches(".*(4326|CRS84).*"));
        if (shape.has("geometries")) {
            shape.get("geometries").getAsJsonArray().forEach(part -> addJson(part.getAsJsonObject()));
        } else {
            require(shape.has("coordinates"));
            addJson(shape.get("coordinates").getAsJsonArray());
        }
    }

    private void addJson(JsonArray coordinates) {
        if (!coordinates.isEmpty() && coordinates.get(0).isJsonPrimitive()) {
            require(coordinates.size() > 1);
            add(coordinates.get(0).getAsDouble(), coordinates.get(1).getAsDouble());
            return;
        }
        for (JsonElement part : coordinates) {
            addJson(part.getAsJsonArray());
        }
    }

    private void add(double longitude, double latitude) {
        require(Math.abs(latitude) <= 90 && Math.abs(longitude) <= 360);
        firstLongitude = latitudes.getCount() == 0 ? longitude : firstLongitude;
        latitudes.accept(latitude);
        longitudes.accept(longitude - 360 * Math.rint((longitude - firstLongitude) / 360));
    }

    private static void require(boolean condition) {
        if (!condition) {
            throw new IllegalArgumentException("No shape in degrees");
        }
    }
}
