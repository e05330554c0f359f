package org.snapnmf.ui;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;

/** The operators' help pages. */
public final class HelpPages {

    public static final Map<String, String> BY_ALIAS = Map.of(
            "MoIS-NMF",
            "mois.html",
            "GeoNMF",
            "geo.html",
            "MoIS-Despeckle",
            "despeckle.html",
            "MoIS-Change",
            "change.html");

    static final Path FOLDER = Path.of("src/main/resources/org/snapnmf/ui/help");

    private HelpPages() {}

    /** The label of each parameter, in the order of the page. */
    public static Map<String, String> labels(String alias) throws IOException {
        Map<String, String> labels = new LinkedHashMap<>();
        Pattern.compile("<tr><td><b>([^<]+)</b><br><code>(\\w+)</code>")
                .matcher(Files.readString(FOLDER.resolve(BY_ALIAS.get(alias))))
                .results()
                .forEach(row -> labels.put(row.group(2), row.group(1)));
        return labels;
    }
}
