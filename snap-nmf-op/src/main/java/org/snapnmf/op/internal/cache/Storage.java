package org.snapnmf.op.internal.cache;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;

/** Numbered arrays of floats. Different numbers may be used by different threads at once. */
interface Storage extends Closeable {

    /** The caller gives the array away. */
    void put(long number, float[] values) throws IOException;

    /** The values last until this thread's next call. */
    FloatBuffer get(long number, int from, int count) throws IOException;

    /** Keeps the arrays themselves. */
    final class InMemory implements Storage {

        private final Map<Long, float[]> arrays = new ConcurrentHashMap<>();

        @Override
        public void put(long number, float[] values) {
            arrays.put(number, values);
        }

        @Override
        public FloatBuffer get(long number, int from, int count) {
            return FloatBuffer.wrap(arrays.get(number), from, count).slice();
        }

        @Override
        public void close() {}
    }

    /** A temporary file, which the system deletes when it is closed or when Java ends in any way. */
    final class OnDisk implements Storage {

        /** A buffer on the heap for each block would be copied once more, and would make the heap grow. */
        private static final ThreadLocal<ByteBuffer> BUFFER = new ThreadLocal<>();

        private final FileChannel file;
        private final long longestArray;

        OnDisk(Path folder, int longestArray) throws IOException {
            this.longestArray = longestArray;
            file = FileChannel.open(
                    folder.resolve("snap-nmf-" + UUID.randomUUID() + ".tmp"),
                    StandardOpenOption.CREATE_NEW,
                    // The fit writes blocks from all over the scene, and Windows would fill the gaps.
                    StandardOpenOption.SPARSE,
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
        }

        @Override
        public void put(long number, float[] values) throws IOException {
            ByteBuffer bytes = buffer(values.length);
            bytes.asFloatBuffer().put(values);
            while (bytes.hasRemaining()) {
                file.write(bytes, position(number, 0) + bytes.position());
            }
        }

        @Override
        public FloatBuffer get(long number, int from, int count) throws IOException {
            ByteBuffer bytes = buffer(count);
            while (bytes.hasRemaining()) {
                if (file.read(bytes, position(number, from) + bytes.position()) < 0) {
                    throw new EOFException("The temporary file is cut short.");
                }
            }
            return bytes.flip().asFloatBuffer();
        }

        private long position(long number, int from) {
            return (number * longestArray + from) * Float.BYTES;
        }

        private static ByteBuffer buffer(int floats) {
            int bytes = Math.multiplyExact(floats, Float.BYTES);
            if (BUFFER.get() == null || BUFFER.get().capacity() < bytes) {
                BUFFER.set(ByteBuffer.allocateDirect(bytes).order(ByteOrder.nativeOrder()));
            }
            return BUFFER.get().clear().limit(bytes);
        }

        @Override
        public void close() throws IOException {
            file.close();
        }
    }
}
