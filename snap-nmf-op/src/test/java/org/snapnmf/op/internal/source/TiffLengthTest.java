package org.snapnmf.op.internal.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.snapnmf.run.InputException;

class TiffLengthTest {

    @TempDir
    Path folder;

    private void check(byte[] content) throws IOException {
        TiffLength.requireComplete(Files.write(folder.resolve("scene.tif"), content));
    }

    private void assertRefusedOnlyWhenCut(byte[] whole) throws IOException {
        check(whole);
        assertThatThrownBy(() -> check(Arrays.copyOf(whole, whole.length - 1)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("scene.tif is truncated", "end at byte " + whole.length);
    }

    /** A little-endian BigTIFF with one tile of 100 bytes, whose numbers fit in their entries. */
    private static byte[] bigTiff() {
        ByteBuffer file = ByteBuffer.allocate(172).order(ByteOrder.LITTLE_ENDIAN);
        file.putShort((short) 0x4949).putShort((short) 43).putInt(8).putLong(16).putLong(2);
        file.putShort((short) 324).putShort((short) 16).putLong(1).putLong(72);
        file.putShort((short) 325).putShort((short) 4).putLong(1).putLong(100);
        return file.array();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 300})
    void findsOneMissingByteOfAFileInStrips(int rows) throws IOException {
        Path file = folder.resolve("written.tif");
        ImageIO.write(new BufferedImage(200, rows, BufferedImage.TYPE_BYTE_GRAY), "tiff", file.toFile());
        assertRefusedOnlyWhenCut(Files.readAllBytes(file));
    }

    @Test
    void findsOneMissingByteOfATiledBigTiff() throws IOException {
        assertRefusedOnlyWhenCut(bigTiff());
    }

    @Test
    void leavesOtherSourcesToSnap() {
        assertThatCode(() -> {
                    check("<Dimap_Document/>".getBytes(StandardCharsets.UTF_8));
                    check(new byte[0]);
                    TiffLength.requireComplete(folder);
                    TiffLength.requireComplete(null);
                })
                .doesNotThrowAnyException();
    }

    @Test
    void aDamagedHeaderIsRefusedOrLeftToSnap() throws IOException {
        Random random = new Random(1);
        for (int trial = 0; trial < 500; trial++) {
            byte[] content = bigTiff();
            content[4 + random.nextInt(68)] = (byte) random.nextInt();
            try {
                check(content);
            } catch (InputException refused) {
                assertThat(refused).hasMessageContaining("truncated");
            }
        }
    }
}
