package org.snapnmf.cli.geotiff;

import java.io.IOException;
import java.nio.ByteBuffer;
import javax.imageio.stream.ImageInputStreamImpl;
import org.snapnmf.cli.geotiff.internal.StoredFile;

/**
 * What the TIFF library reads directories from. It is buffered, since the library reads number by number, and it gives
 * up after a fixed amount, since the library reads all that a damaged header points at.
 */
final class HeaderStream extends ImageInputStreamImpl {

    /** Bytes of tags. SNAP's metadata of a long stack, the largest real header, takes about 2 MB for each date. */
    private static final long MAX_BYTES = 512L << 20;

    /** Jumps to another part of the file; a real header takes some dozens. */
    private static final int MAX_JUMPS = 200_000;

    private final StoredFile file;
    private final long size;
    private final ByteBuffer buffer = ByteBuffer.allocate(8192).limit(0);
    private long bufferStart;
    private long delivered;
    private int jumps;

    HeaderStream(StoredFile file, long size) {
        this.file = file;
        this.size = size;
    }

    @Override
    public long length() {
        return size;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    /** Reads all that is wanted unless the file ends, as the methods for numbers expect. */
    @Override
    public int read(byte[] bytes, int offset, int wanted) throws IOException {
        delivered += wanted;
        if (delivered > MAX_BYTES || jumps > MAX_JUMPS) {
            // Unchecked, because the library takes an IOException for the end of a directory and goes on.
            throw new IllegalStateException("The header does not end.");
        }
        int done = 0;
        while (done < wanted && fill()) {
            int from = (int) (streamPos - bufferStart);
            int count = Math.min(wanted - done, buffer.limit() - from);
            System.arraycopy(buffer.array(), from, bytes, offset + done, count);
            streamPos += count;
            done += count;
        }
        return done == 0 && wanted > 0 ? -1 : done;
    }

    private boolean fill() throws IOException {
        long end = bufferStart + buffer.limit();
        if (streamPos >= size) {
            return false;
        }
        if (streamPos < bufferStart || streamPos >= end) {
            jumps += streamPos == end ? 0 : 1;
            bufferStart = streamPos;
            file.read(buffer.clear(), bufferStart);
            buffer.flip();
        }
        return buffer.limit() > 0;
    }
}
