package org.snapnmf.cli.geotiff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.snapnmf.raster.Window;
import org.snapnmf.run.InputException;

/** Whatever a file holds, reading it ends in values or in a message that names it. */
@Timeout(120)
class DamagedFilesTest {

    @TempDir
    Path folder;

    @Test
    void foreignFilesAreRefused() throws IOException {
        assertRefused(folder.resolve("absent.tif"), "does not exist");
        assertRefused(folder, "is a folder");
        assertRefused(Files.writeString(folder.resolve("empty.tif"), ""), "is empty");
        assertRefused(Files.writeString(folder.resolve("page.tif"), "<html>404</html>"), "is not a TIFF");
        assertRefused(Files.writeString(folder.resolve("start.tif"), "II*\0"), "truncated or damaged");
    }

    @Test
    void falseClaimsAreRefused() throws IOException {
        assertRefused(tiff().longs(257, 1_000_000_000), "1000000000 rows");
        assertRefused(tiff().longs(256, 0), "no columns");
        assertRefused(tiff().longs(257, 1_000_000), "reach beyond");
        assertRefused(tiff().longs(257, 1_000_000).longs(278, 1), "need 1000000 strips");
        assertRefused(tiff().longs(257, 2_000_000).longs(273, 0).longs(279, 0), "no pixels");
        assertRefused(tiff().longs(279, 5), "fewer pixels");
        assertRefused(tiff().longs(277, 1 << 20), "1048576 bands");
        assertRefused(tiff().longs(256, 2_000_000).shorts(277, 2000), "rows of");
        assertRefused(tiff().longs(322, 0).longs(323, 16), "no columns in a tile");
        assertRefused(tiff().claim(273, 4, 500_000_000), "tag 273");
        assertRefused(tiff().text(256, "wide"), "wrong type");
        assertRefused(tiff().text(Tag.GDAL_NO_DATA, "none"), "no-data");
        assertRefused(tiff().text(Tag.GDAL_METADATA, "<GDALMetadata><Item"), "names");
        assertRefused(tiff().shorts(259, 8), "not valid DEFLATE");
    }

    @Test
    void formsThatAreNotReadNameTheCure() throws IOException {
        assertRefused(tiff().shorts(259, 7), "JPEG", "gdal_translate");
        assertRefused(tiff().shorts(258, 24), "24 bits", "gdal_translate");
        assertRefused(tiff().shorts(339, 5), "complex", "Calibration");
    }

    @Test
    void entitiesInMetadataAreNotFollowed() throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "from another file");
        String xml = "<!DOCTYPE a [<!ENTITY e SYSTEM \"" + other.toUri() + "\">]>"
                + "<GDALMetadata><Item sample=\"0\" role=\"description\">&e;</Item></GDALMetadata>";
        assertRefused(tiff().text(Tag.GDAL_METADATA, xml), "names");
    }

    @ParameterizedTest
    @MethodSource("org.snapnmf.cli.geotiff.Form#stored")
    void aTruncatedFileIsRefusedOnOpening(Form form) throws IOException, URISyntaxException {
        byte[] whole = Files.readAllBytes(form.file());
        for (int length = whole.length * 9 / 10; length > 4; length = length * 4 / 5) {
            Path file = Files.write(folder.resolve("cut.tif"), Arrays.copyOf(whole, length));
            assertThatThrownBy(() -> GeoTiffRaster.open(file))
                    .as("%d bytes", length)
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("truncated");
        }
    }

    @ParameterizedTest
    @MethodSource("org.snapnmf.cli.geotiff.Form#stored")
    void changedBytesGiveValuesOrAMessage(Form form) throws IOException, URISyntaxException {
        byte[] whole = Files.readAllBytes(form.file());
        Random random = new Random(form.name().hashCode());
        int refused = 0;
        for (int trial = 0; trial < Integer.getInteger("snapnmf.trials", 100); trial++) {
            byte[] bytes = whole.clone();
            for (int change = random.nextInt(4); change >= 0; change--) {
                // Mostly in the directory, which GDAL puts first.
                int reach = trial % 3 == 0 ? bytes.length : 400;
                bytes[random.nextInt(reach)] = (byte) (random.nextBoolean() ? random.nextInt(17) : random.nextInt());
            }
            Path file = Files.write(folder.resolve("changed.tif"), bytes);
            try (GeoTiffRaster raster = GeoTiffRaster.open(file)) {
                raster.read(new Window(0, 0, Math.min(50, raster.width()), Math.min(50, raster.height())), 0);
                if (trial % 25 == 0) {
                    raster.position(1, 1);
                }
            } catch (InputException e) {
                assertThat(e).hasMessageContaining("changed.tif");
                refused++;
            }
        }
        assertThat(refused).isPositive();
    }

    private static RawTiff tiff() {
        return new RawTiff(4, 4, 1);
    }

    private void assertRefused(RawTiff tiff, String... parts) throws IOException {
        assertRefused(tiff.write(folder.resolve("bad.tif")), parts);
    }

    private static void assertRefused(Path file, String... parts) {
        assertThatThrownBy(() -> Rasters.values(file))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(file.toString())
                .hasMessageContainingAll(parts);
    }
}
