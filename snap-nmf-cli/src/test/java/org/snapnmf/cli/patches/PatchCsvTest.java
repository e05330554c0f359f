package org.snapnmf.cli.patches;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Named.named;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.snapnmf.cli.geotiff.LatLon;
import org.snapnmf.run.InputException;

class PatchCsvTest {

    private static final String CLEAN = """
            id,latitude,longitude,mean,count
            Köln,50.5,6.75,1.234,1500
            São Luís,-2.5,-44.25,-0.5,20
            """;
    private static final String GERMAN = CLEAN.replace(',', ';').replace('.', ',');

    @TempDir
    private Path folder;

    static Stream<Named<byte[]>> forms() {
        return Stream.of(
                form("clean", CLEAN),
                form("byte-order mark", "\ufeff" + CLEAN),
                named("UTF-16 with tabs", ("\ufeff" + CLEAN.replace(',', '\t')).getBytes(UTF_16LE)),
                named("UTF-16 without a mark", CLEAN.getBytes(UTF_16BE)),
                named("Windows-1252", CLEAN.getBytes(Charset.forName("windows-1252"))),
                form("CRLF", CLEAN.replace("\n", "\r\n")),
                form("CR, and none at the end", CLEAN.strip().replace("\n", "\r")),
                form("decimal commas", GERMAN),
                form("thousands", GERMAN.replace("1500", "1.500")),
                form("quoted thousands", CLEAN.replace("1500", "\"1,500\"")),
                form(
                        "spaced thousands and a true minus",
                        GERMAN.replace("1500", "1\u00a0500,0").replace('-', '\u2212')),
                form("sep line", "sep=;\n" + GERMAN),
                form("title", "Patches by latitude, longitude, and 5\" \"size\n,,,,\n\n" + CLEAN),
                form("empty rows and a total", CLEAN.replace("\n", "\n\n,,,,\n") + "Total,,,0.734,1520\n"),
                form("a total with coordinates", CLEAN + "Total,48,-37.5,0.734,1520\n"),
                form("accounting", CLEAN.replace("-2.5", "(2.5)").replace("-0.5", "0.5-")),
                form("joined files", CLEAN.replace("São", "\ufeffid,latitude,longitude,mean,count\nSão")),
                form("short names", CLEAN.replace("latitude,longitude", " Lat , LNG")),
                form("long names", CLEAN.replace("id,latitude,longitude", "Patch ID,centre_lat,Longitude (°E)")),
                form("padding and a last comma", CLEAN.replace(",", " , ").replace("\n", ",\n")),
                form("all quoted", CLEAN.replaceAll("[^,\n]+", "\"$0\"")),
                form(
                        "hemispheres",
                        CLEAN.replace("50.5,6.75", "50°30'N,E 6 45 0").replace("-2.5", "2.5 S")),
                form("Earth Engine", """
                        system:index,mean,count,system:time_start,.geo
                        Köln,1.234,1500,1.672810200E12,"{""type"":""Point"",""coordinates"":[6.75,50.5]}"
                        empty,1,1,1.672810200E12,"{""type"":""MultiPoint"",""coordinates"":[]}"
                        São Luís,-0.5,20,1.673847000E12,"{""geodesic"":false,""type"":""Polygon"",\
                        ""coordinates"":[[[-44.5,-3],[-44,-3],[-44,-2],[-44.5,-3]]]}"
                        """),
                form("well-known text", """
                        WKT;id;mean;count
                        POINT Z (6.75 50.5 53);Köln;1,234;1500
                        MULTIPOLYGON (((-44.5 -3, -44 -3, -44 -2, -44.5 -3)));São Luís;-0,5;20
                        """),
                form("a named serial date", withColumn("Date", "30000.25", "44930.5")),
                form("an unnamed serial date", withColumn("seen", "44930.23", "44942")),
                form("a date as one number", withColumn("seen", "20230104", "20230116")),
                form("longitude to 360", CLEAN.replace("-44.25", "315.75")),
                form("an index, a label and another order", """
                        ,lon,mean,cover,lat,id,count
                        0,6.75,1.234E+00,town,50.5,Köln,1500
                        1,-44.25,-50%,coast,-2.5,São Luís,20
                        """));
    }

    private static String withColumn(String name, String first, String second) {
        return CLEAN.replace("count\n", "count," + name + "\n")
                .replace("1500\n", "1500," + first + "\n")
                .replace("20\n", "20," + second + "\n");
    }

    @Test
    void numbersThatMayBeDatesAreNeverTakenOrLeftSilently() throws IOException {
        assertThat(read(withColumn("seen", "44930", "44942").getBytes(UTF_8)).notices())
                .singleElement()
                .asString()
                .contains("Not taken", "dates", "seen");
        PatchCsv.Table asked = PatchCsv.read(file(), Optional.empty(), List.of("*"));
        assertThat(asked.names()).containsExactly("mean", "count", "seen");
        assertThat(asked.notices()).singleElement().asString().contains("Taken as features", "seen");
        PatchCsv.Table plain = read(withColumn("VV_date_1", "-12", "-7").getBytes(UTF_8));
        assertThat(plain.names()).contains("VV_date_1");
        assertThat(plain.notices()).isEmpty();
    }

    @Test
    void aShapeMayCrossThe180thMeridian() {
        assertThat(Geometry.centre("LINESTRING (179.5 10, -178.5 12)")).contains(new LatLon(11, -179.5));
    }

    @ParameterizedTest
    @MethodSource("forms")
    void everyFormGivesTheSameTable(byte[] bytes) throws IOException {
        PatchCsv.Table table = read(bytes);
        assertThat(table.sites()).containsExactly(new Site("Köln", 50.5, 6.75), new Site("São Luís", -2.5, -44.25));
        assertThat(table.names()).containsExactly("mean", "count");
        assertThat(table.columns()).isDeepEqualTo(new float[][] {{1.234f, -0.5f}, {1500, 20}});
    }

    @Test
    void aCodePageIsNamedInANoticeAndCanBeGiven() throws IOException {
        Charset polish = Charset.forName("windows-1250");
        assertThat(read(CLEAN.replace("São", "Łódź").getBytes(polish)).notices())
                .anyMatch(notice -> notice.contains("Windows-1252"));
        assertThat(PatchCsv.read(file(), Optional.of(polish), List.of())
                        .sites()
                        .get(1)
                        .id())
                .isEqualTo("Łódź Luís");
    }

    @Test
    void emptyCellsAreMissingAndRowsWithoutAnIdAreNumbered() throws IOException {
        PatchCsv.Table table = read("y,x,a,b\n1,2,NA,3\n1,3,4\n1,,5,6\n".getBytes(UTF_8));
        assertThat(table.notices()).anyMatch(notice -> notice.endsWith("1 of 3 rows, from line 4."));
        assertThat(table.sites()).containsExactly(new Site("1", 1, 2), new Site("2", 1, 3));
        assertThat(Arrays.deepToString(table.columns())).isEqualTo("[[NaN, 4.0], [3.0, NaN]]");
    }

    @Test
    void aColumnThatIsNotChosenMayHoldAnything() throws IOException {
        Files.writeString(file(), CLEAN.replace("1500", "15OO"));
        assertThat(PatchCsv.read(file(), Optional.empty(), List.of("m*")).names())
                .containsExactly("mean");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            id,lat,lon,a/p,1,2,3//q,1,2,3x/r,1,2,4/ | line 4: a is "3x"
            id,lat,lon,a/p,5000000,2,3/             | line 2: the latitude is "5000000"
            id,lat,lon,a/p,1 E,2,3/                 | line 2: the latitude is "1 E"
            id,lat,lon,a/p,1,5,2,5,3,5/             | line 2: the row has 7 cells
            id;lat;lon;a/p;1;2;1,234/               | line 2: a is "1,234", whose mark
            id;lat;lon;a/p;1,5;2.5;1.234/           | line 2: a is "1.234", whose mark
            id,lat,lon,a/p,1,2,3/"q,1,2,3/          | never closed, in the row after line 2
            id,lat,lon,a,b/p,1,2,3,4/q,1,2,3        | line 3: the file ends in the middle
            id,lat_a,lat_b,lon,a/p,1,2,3,4/         | lat_a, lat_b
            a,geometry/1,POINT (500000 5000000)/    | line 2: geometry is "POINT (500000
            a,.geo/1,{"type":"Point"}/              | line 2: .geo is
            a,.geo/1,POINT EMPTY/                   | geometries: true
            id,lat,lon,a/                           | no row with both coordinates
            id,lat,lon,cover/p,1,2,town/            | no column of numbers
            p,1,2,3/q,1,2,4/                        | no row that names a latitude
            """)
    void mistakesAreNamed(String lines, String message) {
        assertThatThrownBy(() -> read(lines.replace('/', '\n').getBytes(UTF_8)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("patches.csv", message);
    }

    @Test
    void aWorkbookIsToBeSavedAsCsv() {
        assertThatThrownBy(() -> read(new byte[] {'P', 'K', 3, 4, 0})).hasMessageContaining("Save the sheet as CSV");
    }

    @Test
    void degreesReadBackFromMinutesAndSeconds() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 200; trial++) {
            int seconds = random.nextInt(90 * 3600);
            String angle = seconds / 3600 + "°" + seconds / 60 % 60 + "′" + seconds % 60 + "\"";
            assertThat(Cells.degrees(angle + "S", "NS").orElseThrow()).isCloseTo(-seconds / 3600.0, within(1e-12));
        }
    }

    @Test
    void aDamagedFileIsReadOrRefusedAndNeverCrashes() throws IOException {
        SplittableRandom random = new SplittableRandom(2);
        byte[] noise = "\",;\t\n\r.-e%°#=' 0\0".getBytes(UTF_8);
        int refused = 0;
        for (int trial = 0; trial < 600; trial++) {
            byte[] bytes = (trial % 2 == 0 ? CLEAN : GERMAN).getBytes(UTF_8);
            random.ints(3, 0, bytes.length).forEach(i -> bytes[i] = noise[random.nextInt(noise.length)]);
            try {
                PatchCsv.Table table = read(bytes);
                assertThat(table.columns())
                        .hasDimensions(table.names().size(), table.sites().size());
                assertThat(table.sites()).allMatch(s -> Math.abs(s.latitude()) <= 90 && Math.abs(s.longitude()) <= 180);
            } catch (InputException e) {
                refused++;
            }
        }
        assertThat(refused).isBetween(100, 590);
    }

    private static Named<byte[]> form(String name, String text) {
        return named(name, text.getBytes(UTF_8));
    }

    private PatchCsv.Table read(byte[] bytes) throws IOException {
        return PatchCsv.read(Files.write(file(), bytes), Optional.empty(), List.of());
    }

    private Path file() {
        return folder.resolve("patches.csv");
    }
}
