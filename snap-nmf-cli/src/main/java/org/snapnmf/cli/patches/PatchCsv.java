package org.snapnmf.cli.patches;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.snapnmf.cli.geotiff.LatLon;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.run.InputException;
import org.snapnmf.run.Limits;
import org.snapnmf.run.Wording;
import org.snapnmf.stack.BandChoice;

/** Reads a table of patches: an id, a latitude, a longitude and features, in the forms that people save. */
final class PatchCsv {

    /**
     * What a file holds.
     *
     * @param columns {@code [feature][patch]}, NaN where a cell is empty
     */
    record Table(List<Site> sites, List<String> names, float[][] columns, List<String> notices) {}

    /** The start of a row that sums the others up. Its coordinates may well be valid ones. */
    private static final Pattern TOTAL =
            Pattern.compile("(?i)((grand )?totals?|sum|summe|gesamt|average|mean|mittelwert):?");

    private final Path file;
    private final String text;
    private final Header header;
    private final List<Integer> identifiers;

    /** By their place in the header. */
    private final Map<Integer, NumberColumn> features = new LinkedHashMap<>();

    private final Set<Notation> notations = EnumSet.noneOf(Notation.class);
    private final List<Site> sites = new ArrayList<>();
    private final List<String> notices;
    private int skipped;
    private long firstSkipped;

    /** Where the present row starts in the text. */
    private long offset;

    private PatchCsv(Path file, TextFile content) {
        this.file = file;
        text = content.text();
        notices = new ArrayList<>(content.notices());
        header = Header.find(file, text);
        identifiers = header.identifiers();
        Limits.requireMemory(500.0 * header.names().size(), "Reading " + file, "Give fewer columns");
        for (int c = 0; c < header.names().size(); c++) {
            if (c != header.latitude() && c != header.longitude() && !identifiers.contains(c)) {
                features.put(c, new NumberColumn());
            }
        }
    }

    /** Reads the columns that the patterns choose, or else all that hold numbers. */
    static Table read(Path file, Optional<Charset> encoding, List<String> patterns) {
        PatchCsv csv = new PatchCsv(file, TextFile.read(file, encoding));
        csv.readRows();
        return csv.table(patterns);
    }

    private void readRows() {
        boolean lastIsShort = false;
        try (CSVParser parser = Header.rows(text, header.offset(), header.delimiter())) {
            for (CSVRecord row : parser) {
                offset = header.offset() + row.getCharacterPosition();
                List<String> cells = row.stream().map(Cells::trim).toList();
                int before = sites.size();
                if (!cells.equals(header.names()) && !cells.stream().allMatch(String::isEmpty)) {
                    add(cells);
                }
                lastIsShort = sites.size() > before
                        && !String.join("", tail(header.names(), cells.size())).isEmpty();
            }
        } catch (IOException | UncheckedIOException e) {
            throw new InputException(
                    file + " has a quote that is never closed, in the row after line " + line(offset)
                            + ". Close it, or save the file again.",
                    e);
        }
        if (lastIsShort && !text.endsWith("\n") && !text.endsWith("\r")) {
            throw mistake("the file ends in the middle of a row. Copy or save it again.");
        }
        if (sites.isEmpty()) {
            throw new InputException(file + " has no row with both coordinates. "
                    + (header.hasShapes() && skipped > 0
                            ? "Its shapes are empty; in Earth Engine, sample with geometries: true."
                            : "Add one row for each patch."));
        }
        if (skipped > 0) {
            notices.add("Left out as totals, remarks or without both coordinates: " + skipped + " of "
                    + (skipped + sites.size()) + " rows, from line " + line(firstSkipped) + ".");
        }
    }

    private void add(List<String> cells) {
        String latitude = Cells.bare(cell(cells, header.latitude()));
        String longitude = Cells.bare(cell(cells, header.longitude()));
        boolean remark = cells.get(0).startsWith("#")
                && (header.hasShapes()
                        ? !latitude.matches("(?s).*[({].*")
                        : Cells.degrees(latitude, "NS").isEmpty());
        boolean total = TOTAL.matcher(cells.get(0)).matches();
        Optional<LatLon> place = Optional.empty();
        if (!remark && !total && !Cells.isMissing(latitude) && !Cells.isMissing(longitude)) {
            requireNoMoreCells(cells);
            place = header.hasShapes() ? centre(latitude) : Optional.of(place(latitude, longitude));
        }
        if (place.isEmpty()) {
            firstSkipped = skipped++ == 0 ? offset : firstSkipped;
            return;
        }
        String id = identifiers.isEmpty() ? Integer.toString(sites.size() + 1) : cell(cells, identifiers.get(0));
        sites.add(new Site(id, place.get().latitude(), place.get().longitude()));
        features.forEach((c, column) -> column.add(cell(cells, c), offset));
    }

    private void requireNoMoreCells(List<String> cells) {
        if (!String.join("", tail(cells, header.names().size())).isEmpty()) {
            throw mistake("the row has " + cells.size() + " cells and the header "
                    + header.names().size() + ". Put quotes around each cell that holds a '" + header.delimiter()
                    + "'.");
        }
    }

    private LatLon place(String latitude, String longitude) {
        double north = degrees(latitude, "latitude", "NS", -90, 90);
        double east = degrees(longitude, "longitude", "EW", -180, 360);
        return new LatLon(north, east > 180 ? east - 360 : east);
    }

    private Optional<LatLon> centre(String shape) {
        try {
            return Geometry.centre(shape);
        } catch (IllegalArgumentException e) {
            throw mistake(name(header.latitude()) + " is " + Cells.quote(shape)
                    + ". Give GeoJSON or well-known text, with longitude and latitude in degrees (EPSG:4326).");
        }
    }

    private double degrees(String cell, String coordinate, String hemispheres, int least, int most) {
        OptionalDouble value = Cells.degrees(cell, hemispheres);
        if (value.isEmpty() || value.getAsDouble() < least || value.getAsDouble() > most) {
            throw mistake("the " + coordinate + " is " + Cells.quote(cell) + ". Give degrees from " + least + " to "
                    + most
                    + (value.isEmpty() ? "." : ", not map coordinates, and check that the two are not swapped."));
        }
        for (Notation notation : Notation.values()) {
            if (cell.indexOf(notation.mark()) >= 0) {
                notations.add(notation);
            }
        }
        return value.getAsDouble();
    }

    private Table table(List<String> patterns) {
        List<Integer> chosen = new ArrayList<>(patterns.isEmpty() ? numeric() : matching(patterns));
        sortOutDates(chosen, patterns.isEmpty());
        if (chosen.isEmpty()) {
            throw new InputException(file + " has no column of numbers besides the id and the coordinates. Add the"
                    + " patches' features as further columns.");
        }
        chosen.forEach(c -> notations.addAll(features.get(c).shown()));
        float[][] columns = chosen.stream().map(this::values).toArray(float[][]::new);
        return new Table(sites, chosen.stream().map(this::name).toList(), columns, notices);
    }

    private void sortOutDates(List<Integer> chosen, boolean leaveOut) {
        List<Integer> dates = chosen.stream()
                .filter(c -> DateNumbers.areDates(
                        Header.words(name(c)), features.get(c).values(notations)))
                .toList();
        if (!dates.isEmpty()) {
            notices.add((leaveOut ? "Not taken as features, since" : "Taken as features, although")
                    + " they look like dates saved as numbers: "
                    + Wording.list(dates.stream().map(this::name).toList())
                    + ". `sourceBandNames` chooses columns.");
        }
        if (leaveOut) {
            chosen.removeAll(dates);
        }
    }

    private List<Integer> numeric() {
        List<Integer> numeric = new ArrayList<>();
        List<String> others = new ArrayList<>();
        identifiers.stream().skip(1).map(this::name).forEach(others::add);
        features.forEach((c, column) -> {
            if (!column.isText() && !column.isEmpty()) {
                numeric.add(c);
            } else if (!header.names().get(c).isEmpty()) {
                others.add(name(c));
            }
        });
        if (!others.isEmpty()) {
            notices.add("Not taken as features, since they are ids, text or empty: " + Wording.list(others) + ".");
        }
        return numeric;
    }

    private List<Integer> matching(List<String> patterns) {
        List<Integer> places = List.copyOf(features.keySet());
        List<BandInfo> bands = places.stream()
                .map(c -> new BandInfo(name(c), "", "", List.of(Integer.toString(c + 1)), false))
                .toList();
        return BandChoice.measurements(bands, patterns).frames().stream()
                .flatMap(List::stream)
                .map(places::get)
                .toList();
    }

    private float[] values(int place) {
        NumberColumn column = features.get(place);
        column.firstWord().ifPresent(cell -> {
            throw mistake(
                    cell,
                    place,
                    "which is no number. Correct it, empty it, or choose other columns with `sourceBandNames`.");
        });
        column.unsettled(notations).ifPresent(cell -> {
            throw mistake(
                    cell,
                    place,
                    "whose mark may be a decimal or a thousands one. Use one decimal mark in all of"
                            + " the file, and no thousands mark.");
        });
        return column.values(notations);
    }

    private InputException mistake(NumberColumn.Cell cell, int place, String what) {
        offset = cell.offset();
        return mistake(name(place) + " is " + Cells.quote(cell.text()) + ", " + what);
    }

    private InputException mistake(String what) {
        return new InputException(file + ", line " + line(offset) + ": " + what);
    }

    private long line(long at) {
        return text.substring(0, (int) at).lines().count() + 1;
    }

    private String name(int place) {
        return header.names().get(place).isEmpty()
                ? "column_" + (place + 1)
                : header.names().get(place);
    }

    private static String cell(List<String> cells, int place) {
        return place < cells.size() ? cells.get(place) : "";
    }

    private static List<String> tail(List<String> cells, int from) {
        return cells.subList(Math.min(from, cells.size()), cells.size());
    }
}
