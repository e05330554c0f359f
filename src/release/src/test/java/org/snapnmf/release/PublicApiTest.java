package org.snapnmf.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Programs that were written against a release must still link and compile. {@code public-api.txt} lists each released
 * type as {@code javap -protected} shows it, with its members indented. A release only adds lines to it.
 */
class PublicApiTest {

    private static final Path PROJECT = Path.of("../..");
    private static final String CLASS_PATH = Stream.of("core", "geotiff", "cli", "op", "ui")
            .map(module ->
                    PROJECT.resolve("snap-nmf-" + module + "/target/classes").toString())
            .collect(Collectors.joining(File.pathSeparator));
    private static final Pattern TYPE = Pattern.compile("[\\w$]+(\\.[\\w$]+)+");

    /** Callers do not depend on these. */
    private static final Pattern IRRELEVANT = Pattern.compile("\\b(final|abstract|default|synchronized) |;$");

    @Test
    void nothingThatWasReleasedHasDisappeared() throws IOException {
        List<String> released = Files.readAllLines(Path.of("src/test/resources/public-api.txt"));
        assertThat(released).contains("org.snapnmf.mois.MoisJob");
        assertThat(missing(released)).as("released, and now gone").isEmpty();
    }

    @Test
    void aLostTypeMemberOrSupertypeIsFound() {
        assertThat(missing(List.of(
                        "org.snapnmf.raster.Window",
                        "  public int size()",
                        "  public long size()",
                        "  is org.snapnmf.raster.Raster",
                        "org.snapnmf.mois.MoisModelFile")))
                .containsExactly(
                        "org.snapnmf.raster.Window: public long size()",
                        "org.snapnmf.raster.Window: is org.snapnmf.raster.Raster",
                        "org.snapnmf.mois.MoisModelFile");
    }

    private static List<String> missing(List<String> released) {
        List<String> missing = new ArrayList<>();
        String type = "";
        Set<String> offered = Set.of();
        for (String line : released) {
            if (!line.startsWith(" ")) {
                type = line;
                List<String> shown = javap(type);
                offered = members(shown);
                if (shown.isEmpty() || !shown.get(0).startsWith("public")) {
                    missing.add(type);
                }
            } else if (!offered.contains(line.strip())) {
                missing.add(type + ": " + line.strip());
            }
        }
        return missing;
    }

    /** The members and supertypes, with all that is inherited from the project's own types. */
    private static Set<String> members(List<String> shown) {
        Set<String> members = new HashSet<>(shown);
        // A method that a hidden superclass lends is listed without its type arguments.
        shown.forEach(member -> members.add(member.replaceAll("<[^()]*?>+", "")));
        Matcher types = TYPE.matcher(shown.isEmpty() ? "" : shown.get(0).replaceAll("<[^>]*>", ""));
        for (boolean itself = true; types.find(); itself = false) {
            members.add("is " + types.group());
            if (!itself && types.group().startsWith("org.snapnmf.")) {
                members.addAll(members(javap(types.group())));
            }
        }
        return members;
    }

    /** The declaration of a type and then its members, or nothing if it does not exist. */
    private static List<String> javap(String type) {
        StringWriter out = new StringWriter();
        ToolProvider.findFirst("javap")
                .orElseThrow()
                .run(new PrintWriter(out), new PrintWriter(new StringWriter()), "-protected", "-cp", CLASS_PATH, type);
        return out.toString()
                .lines()
                .filter(line -> line.endsWith("{") || line.endsWith(";"))
                .map(line -> IRRELEVANT.matcher(line.strip()).replaceAll(""))
                .toList();
    }
}
