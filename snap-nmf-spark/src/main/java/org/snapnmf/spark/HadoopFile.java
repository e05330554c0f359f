package org.snapnmf.spark;

import java.io.IOException;
import java.nio.ByteBuffer;
import org.apache.hadoop.fs.FSDataInputStream;
import org.snapnmf.cli.geotiff.internal.StoredFile;
import org.snapnmf.run.InputException;

/** A file in one of Hadoop's file systems, read by range. */
final class HadoopFile implements StoredFile {

    private final HadoopLocation file;

    /** Null until the first read. */
    private FSDataInputStream stream;

    HadoopFile(HadoopLocation file) {
        this.file = file;
    }

    @Override
    public String location() {
        return file.absolute();
    }

    @Override
    public boolean exists() throws IOException {
        return file.status().filter(status -> !status.isFolder()).isPresent();
    }

    @Override
    public long size() throws IOException {
        Location.Status status =
                file.status().orElseThrow(() -> new InputException(file + " does not exist. Check the path."));
        if (status.isFolder()) {
            throw new InputException(
                    file + " is a folder. Name the GeoTIFF files in it, for example with '" + file + "/*.tif'.");
        }
        return status.bytes();
    }

    @Override
    public int read(ByteBuffer buffer, long position) throws IOException {
        int count =
                stream().read(position, buffer.array(), buffer.arrayOffset() + buffer.position(), buffer.remaining());
        buffer.position(buffer.position() + Math.max(0, count));
        return count;
    }

    private synchronized FSDataInputStream stream() throws IOException {
        if (stream == null) {
            stream = file.system().open(file.path());
        }
        return stream;
    }

    @Override
    public StoredFile sibling(String name) {
        return file.parent().child(name).stored();
    }

    @Override
    public synchronized void close() throws IOException {
        if (stream != null) {
            stream.close();
            stream = null;
        }
    }

    @Override
    public String toString() {
        return file.toString();
    }
}
