package org.snapnmf.cli.geotiff;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.snapnmf.cli.geotiff.internal.StoredFile;

/** Files beside an image that GDAL reads with it and the command line does not. */
final class Sidecars {

    private static final int MAX_BYTES = 1 << 20;
    private static final List<String> FACTS = List.of("<NoDataValue", "<Description", "<Scale", "<GeoTransform");

    private Sidecars() {}

    /** Those that would change how the image is understood. QGIS leaves many that hold statistics alone. */
    static List<StoredFile> withUnreadFacts(GeoTiffFile file) {
        List<StoredFile> found = new ArrayList<>();
        String name = file.path().name();
        StoredFile world = file.path().sibling(name.substring(0, name.lastIndexOf('.') + 1) + "tfw");
        if (file.georeferencing().isAbsent() && holds(world, List.of(""))) {
            found.add(world);
        }
        StoredFile auxiliary = file.path().sibling(name + ".aux.xml");
        if (holds(auxiliary, FACTS)) {
            found.add(auxiliary);
        }
        return found;
    }

    private static boolean holds(StoredFile sidecar, List<String> facts) {
        try (sidecar) {
            if (!sidecar.exists()) {
                return false;
            }
            ByteBuffer bytes = ByteBuffer.allocate((int) Math.min(MAX_BYTES, sidecar.size()));
            TiffFile.open(sidecar).read(bytes, 0);
            return facts.stream().anyMatch(new String(bytes.array(), StandardCharsets.ISO_8859_1)::contains);
        } catch (IOException e) {
            return true;
        }
    }
}
