package org.snapnmf.cli.geotiff;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Files beside an image that GDAL reads with it and the command line does not. */
final class Sidecars {

    private static final int MAX_BYTES = 1 << 20;
    private static final List<String> FACTS = List.of("<NoDataValue", "<Description", "<Scale", "<GeoTransform");

    private Sidecars() {}

    /** Those that would change how the image is understood. QGIS leaves many that hold statistics alone. */
    static List<Path> withUnreadFacts(GeoTiffFile file) {
        List<Path> found = new ArrayList<>();
        String name = file.path().getFileName().toString();
        Path world = file.path().resolveSibling(name.substring(0, name.lastIndexOf('.') + 1) + "tfw");
        if (file.georeferencing().isAbsent() && Files.isRegularFile(world)) {
            found.add(world);
        }
        Path auxiliary = file.path().resolveSibling(name + ".aux.xml");
        if (Files.isRegularFile(auxiliary) && holdsFacts(auxiliary)) {
            found.add(auxiliary);
        }
        return found;
    }

    private static boolean holdsFacts(Path auxiliary) {
        try (InputStream in = Files.newInputStream(auxiliary)) {
            String text = new String(in.readNBytes(MAX_BYTES), StandardCharsets.ISO_8859_1);
            return FACTS.stream().anyMatch(text::contains);
        } catch (IOException e) {
            return true;
        }
    }
}
