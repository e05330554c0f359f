package org.snapnmf.cli.geotiff;

import com.github.luben.zstd.RecyclingBufferPool;
import com.github.luben.zstd.ZstdInputStreamNoFinalizer;
import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import com.twelvemonkeys.io.enc.DecoderStream;
import com.twelvemonkeys.io.enc.PackBitsDecoder;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import org.tukaani.xz.SingleXZInputStream;

/** The compression of an image's strips or tiles. */
enum Codec {
    NONE,
    LZW,
    DEFLATE,
    PACKBITS,
    LZMA,
    ZSTD;

    static final int NONE_CODE = 1;
    static final int DEFLATE_CODE = 8;

    private static final int BUFFER_BYTES = 1 << 15;
    private static final int LZMA_MAX_KILOBYTES = 1 << 17;
    private static final Map<Integer, String> NOT_READ =
            Map.of(2, "CCITT", 3, "CCITT", 4, "CCITT", 6, "JPEG", 7, "JPEG", 34887, "LERC", 50001, "WebP");

    static Codec of(TiffFile file, Ifd ifd) {
        int code = (int) ifd.integer(TIFF.TAG_COMPRESSION, NONE_CODE);
        return switch (code) {
            case NONE_CODE -> NONE;
            case 5 -> LZW;
            case DEFLATE_CODE, 32946 -> DEFLATE;
            case 32773 -> PACKBITS;
            case 34925 -> LZMA;
            case 50000 -> ZSTD;
            default -> throw file.unsupported("is compressed with " + NOT_READ.getOrDefault(code, "method " + code));
        };
    }

    /** Whether the predictor tag counts; libtiff ignores it for the others. */
    boolean takesPredictor() {
        return this != NONE && this != PACKBITS;
    }

    /** Whether the stream ends with a checksum, which a reader sees only if it reads on to the end. */
    boolean hasChecksum() {
        return this == DEFLATE;
    }

    /** The decoded bytes. The caller closes the stream. */
    InputStream decode(InputStream stored) throws IOException {
        return switch (this) {
            case NONE -> stored;
            case LZW -> new LzwInputStream(stored);
            case DEFLATE -> new Inflating(stored);
            case PACKBITS -> Libraries.packBits(stored);
            case LZMA -> Libraries.lzma(stored);
            case ZSTD -> Libraries.zstd(stored);
        };
    }

    /** The JDK's stream, with a larger buffer than its 512 bytes. */
    private static final class Inflating extends InflaterInputStream {

        Inflating(InputStream stored) {
            super(stored, new Inflater(), BUFFER_BYTES);
        }

        @Override
        public void close() {
            inf.end();
        }
    }

    /** A class of its own, so that these libraries are loaded only for a file that needs one. */
    private static final class Libraries {

        static InputStream packBits(InputStream stored) {
            return new DecoderStream(new BufferedInputStream(stored), new PackBitsDecoder());
        }

        static InputStream lzma(InputStream stored) throws IOException {
            return new SingleXZInputStream(new BufferedInputStream(stored), LZMA_MAX_KILOBYTES);
        }

        static InputStream zstd(InputStream stored) throws IOException {
            return new ZstdInputStreamNoFinalizer(stored, RecyclingBufferPool.INSTANCE);
        }
    }
}
