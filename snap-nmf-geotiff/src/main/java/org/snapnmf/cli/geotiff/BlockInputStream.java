package org.snapnmf.cli.geotiff;

import java.io.IOException;
import java.io.InputStream;

/** A stream that is written for reads of many bytes. */
abstract class BlockInputStream extends InputStream {

    @Override
    public abstract int read(byte[] bytes, int offset, int wanted) throws IOException;

    @Override
    public final int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }
}
