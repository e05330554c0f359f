package org.snapnmf.cli.patches;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.snapnmf.run.InputException;
import org.snapnmf.run.Wording;

/**
 * The row that names the columns: the first in which some delimiter sets a latitude and a longitude apart, or else a
 * column of shapes, which then stands for both.
 *
 * @param offset where the row starts in the text
 * @param names trimmed, and empty for a column without one
 */
record Header(int offset, char delimiter, List<String> names, int latitude, int longitude) {

    private static final int SEARCHED_LINES = 200;
    private static final String DELIMITERS = "\t;,|";
    private static final Pattern LINE = Pattern.compile("[^\r\n]+");

    private static final Set<String> LATITUDE =
            Set.of("lat", "latitude", "latitud", "latitudine", "breite", "breitengrad");
    private static final Set<String> LONGITUDE =
            Set.of("lon", "long", "lng", "longitude", "longitud", "longitudine", "lange", "langengrad");
    private static final Set<String> ID = Set.of("id", "fid", "objectid", "uid", "uuid", "index");
    private static final Set<String> NAME = Set.of("name", "patch", "chip", "tile", "file", "filename", "site");

    private static final Set<String> SHAPES = Set.of("geo", "geometry", "geom", "the_geom", "geojson", "wkt");

    static Header find(Path file, String text) {
        return find(file, text, LATITUDE, LONGITUDE)
                .or(() -> findShapes(text, Set.of(".geo")))
                .or(() -> find(file, text, Set.of("y"), Set.of("x")))
                .or(() -> findShapes(text, SHAPES))
                .orElseThrow(() -> new InputException(file + " has no row that names a latitude and a longitude column"
                        + (text.isBlank()
                                ? ""
                                : "; it starts with "
                                        + Cells.quote(
                                                text.strip().lines().findFirst().orElseThrow()))
                        + ". Start it with a header such as id,latitude,longitude,feature_1,feature_2, parted by"
                        + " commas, semicolons or tabs. A column .geo or geometry may stand for the coordinates."));
    }

    private static Optional<Header> find(Path file, String text, Set<String> north, Set<String> east) {
        return candidates(text)
                .flatMap(row -> {
                    List<Integer> latitudes = columnsNamed(row.names, north);
                    List<Integer> longitudes = columnsNamed(row.names, east);
                    boolean apart = !latitudes.isEmpty()
                            && !longitudes.isEmpty()
                            && latitudes.stream().noneMatch(longitudes::contains);
                    return apart
                                    && row.names.size() > 2
                                    && startsData(text, row.offset, row.delimiter, latitudes.get(0))
                            ? Stream.of(row.with(only(file, row.names, latitudes), only(file, row.names, longitudes)))
                            : Stream.empty();
                })
                .findFirst();
    }

    private static Optional<Header> findShapes(String text, Set<String> wanted) {
        return candidates(text)
                .flatMap(row -> IntStream.range(0, row.names.size())
                        .filter(c -> wanted.contains(row.names.get(c).toLowerCase(Locale.ROOT)))
                        .mapToObj(c -> row.with(c, c)))
                .findFirst();
    }

    /** The first rows as each delimiter parts them, without coordinates yet. */
    private static Stream<Header> candidates(String text) {
        return LINE.matcher(text)
                .results()
                .limit(SEARCHED_LINES)
                .flatMap(line -> DELIMITERS
                        .chars()
                        .filter(delimiter -> line.group().indexOf(delimiter) >= 0)
                        .mapToObj(delimiter -> new Header(
                                line.start(), (char) delimiter, row(text, line.start(), (char) delimiter), -1, -1)));
    }

    private Header with(int north, int east) {
        return new Header(offset, delimiter, names, north, east);
    }

    boolean hasShapes() {
        return latitude == longitude;
    }

    /** The rows of the text from an offset on. */
    static CSVParser rows(String text, int offset, char delimiter) throws IOException {
        StringReader reader = new StringReader(text);
        reader.skip(offset);
        return CSVFormat.RFC4180
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get()
                .parse(reader);
    }

    /** The cells of the row at an offset; none if it is a title with a stray quote. */
    private static List<String> row(String text, int offset, char delimiter) {
        try (CSVParser parser = rows(text, offset, delimiter)) {
            return parser.iterator().next().stream().map(Cells::trim).toList();
        } catch (IOException | UncheckedIOException e) {
            return List.of();
        }
    }

    /** Tells the header from a title that speaks of latitude and longitude: under that, another row names them. */
    private static boolean startsData(String text, int offset, char delimiter, int latitude) {
        try (CSVParser parser = rows(text, offset, delimiter)) {
            for (CSVRecord row : (Iterable<CSVRecord>) parser.stream().skip(1).limit(SEARCHED_LINES)::iterator) {
                if (latitude < row.size()
                        && Cells.degrees(Cells.trim(row.get(latitude)), "NS").isPresent()) {
                    return true;
                }
                List<String> words = words(String.join(" ", row.toList()));
                if (words.stream().anyMatch(LATITUDE::contains)
                        && words.stream().anyMatch(LONGITUDE::contains)) {
                    return false;
                }
            }
            return true;
        } catch (IOException | UncheckedIOException e) {
            // The reading of the rows names the line.
            return true;
        }
    }

    /** The columns that have just one of these names, or failing that, those that have it as a word. */
    private static List<Integer> columnsNamed(List<String> names, Set<String> wanted) {
        List<Integer> exact = columns(names, words -> words.size() == 1 && wanted.contains(words.get(0)));
        return exact.isEmpty() ? columns(names, words -> words.stream().anyMatch(wanted::contains)) : exact;
    }

    private static List<Integer> columns(List<String> names, Predicate<List<String>> test) {
        return IntStream.range(0, names.size())
                .filter(c -> test.test(words(names.get(c))))
                .boxed()
                .toList();
    }

    /** In lower case, without accents, and without a unit in brackets. */
    static List<String> words(String name) {
        String plain = Normalizer.normalize(name, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}|[(\\[][^()\\[\\]]*[)\\]]", "")
                .replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ");
        return Arrays.stream(plain.toLowerCase(Locale.ROOT).split("[^\\p{L}\\d]+"))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    private static int only(Path file, List<String> names, List<Integer> columns) {
        if (columns.size() > 1) {
            throw new InputException(file + " has several columns for one coordinate: "
                    + Wording.list(columns.stream().map(names::get).toList())
                    + ". Name just one pair latitude and longitude.");
        }
        return columns.get(0);
    }

    /**
     * The columns that identify a patch and are no features, the best id first. Without a telling name, that is the
     * first column if the coordinates follow it at once, or if it has no name, as a data frame's index.
     */
    List<Integer> identifiers() {
        List<Integer> found = new ArrayList<>(columns(names, List.of("id")::equals));
        found.addAll(columns(names, words -> words.contains("id")));
        found.addAll(columns(names, words -> words.size() == 1 && NAME.contains(words.get(0))));
        found.addAll(columns(names, words -> words.size() == 1 && ID.contains(words.get(0))));
        found.addAll(columns(names, List.of("system", "index")::equals));
        if (Math.min(latitude, longitude) == 1 && !hasShapes()
                || names.get(0).isEmpty()
                || names.get(0).equals("Unnamed: 0")) {
            found.add(0);
        }
        return found.stream()
                .distinct()
                .filter(c -> c != latitude && c != longitude)
                .toList();
    }
}
