package org.snapnmf.cli.geotiff;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.snapnmf.raster.Window;

/** Reads windows of one image in a TIFF file as physical values. Several threads may read at once. */
final class TiffImage implements AutoCloseable {

    /** The most that is fetched from the file in one call, so that it is still in the processor's cache when used. */
    private static final int FETCH_BYTES = 1 << 17;

    /** Fetching this many unwanted bytes between two rows costs less than another call to the system. */
    private static final int GAP_BYTES = 1 << 13;

    /** The part of a read that lies in one slab of decoded rows, or in rows that follow each other in the file. */
    private record Piece(int chunk, Window area, Destination to) {}

    private final TiffFile file;
    private final Layout layout;
    private final List<Calibration> calibrations;
    private final SlabDecoder decoder;

    TiffImage(TiffFile file, Layout layout, List<Calibration> calibrations, SlabCache cache) {
        this.file = file;
        this.layout = layout;
        this.calibrations = calibrations;
        this.decoder = layout.isAddressable() ? null : new SlabDecoder(file, layout, cache);
    }

    /** Reads an area that lies inside both the image and the destination's frame. */
    void read(Window area, Destination to) {
        List<Piece> pieces = new ArrayList<>();
        if (layout.interleaved > 1) {
            cut(area, 0, to, pieces);
        } else {
            for (int i = 0; i < to.samples().length; i++) {
                cut(area, to.samples()[i], to.only(i), pieces);
            }
        }
        // Neighbouring windows need the same strips. Putting off those that another thread is decoding lets the
        // threads share that work, where they would otherwise queue for each strip in turn.
        Copier copier = new Copier();
        List<Piece> putOff = new ArrayList<>();
        for (Piece piece : pieces) {
            if (!copier.copy(piece, false)) {
                putOff.add(piece);
            }
        }
        for (Piece piece : putOff) {
            copier.copy(piece, true);
        }
    }

    private void cut(Window area, int plane, Destination to, List<Piece> pieces) {
        int step = decoder == null ? layout.chunkHeight : decoder.slabRows();
        int right = area.x() + area.width();
        int bottom = area.y() + area.height();
        for (int y = area.y(), rows; y < bottom; y += rows) {
            int row = y % layout.chunkHeight;
            rows = Math.min(bottom - y, Math.min(layout.chunkHeight - row, step - row % step));
            while (y + rows < bottom && layout.followsOn(layout.chunk(plane, 0, y + rows))) {
                rows = Math.min(bottom - y, rows + layout.chunkHeight);
            }
            for (int x = area.x(), columns; x < right; x += columns) {
                columns = Math.min(right - x, layout.chunkWidth - x % layout.chunkWidth);
                pieces.add(new Piece(layout.chunk(plane, x, y), new Window(x, y, columns, rows), to));
            }
        }
    }

    @Override
    public void close() {
        if (decoder != null) {
            decoder.close();
        }
    }

    /** Copies pieces to their destination, with the buffers that the pieces of one read share. */
    private final class Copier {

        private ByteBuffer fetched = ByteBuffer.allocate(0);
        private float[] pixels = new float[0];

        /** False if the piece was left because another thread is decoding and {@code wait} is false. */
        boolean copy(Piece piece, boolean wait) {
            if (layout.isAbsent(piece.chunk())) {
                fillAbsent(piece);
            } else if (decoder == null) {
                copyFromFile(piece);
            } else {
                int row = piece.area().y() % layout.chunkHeight;
                byte[] slab = decoder.slab(piece.chunk(), row / decoder.slabRows(), wait);
                if (slab == null) {
                    return false;
                }
                ByteBuffer bytes = ByteBuffer.wrap(slab).order(file.order());
                int first = piece.area().x() % layout.chunkWidth * layout.interleaved;
                for (int i = 0; i < piece.area().height(); i++) {
                    copyRow(bytes, (row % decoder.slabRows() + i) * layout.rowBytes, first, piece, i);
                }
            }
            return true;
        }

        /** As in GDAL, a chunk that a sparse file leaves out holds the no-data value, or else zero. */
        private void fillAbsent(Piece piece) {
            Window area = piece.area();
            Destination to = piece.to();
            for (int i = 0; i < to.samples().length; i++) {
                Calibration calibration = calibrations.get(to.samples()[i]);
                float value = calibration.hasNoData() ? Float.NaN : calibration.apply(0);
                for (int y = area.y(); y < area.y() + area.height(); y++) {
                    int start = to.index(area.x(), y);
                    Arrays.fill(to.arrays()[i], start, start + area.width(), value);
                }
            }
        }

        private void copyFromFile(Piece piece) {
            Window area = piece.area();
            int pixelBytes = layout.interleaved * layout.bits / 8;
            int wanted = area.width() * pixelBytes;
            int batch = layout.rowBytes - wanted > GAP_BYTES ? 1 : Math.max(1, FETCH_BYTES / layout.rowBytes);
            long start = layout.offset(piece.chunk())
                    + (long) (area.y() % layout.chunkHeight) * layout.rowBytes
                    + area.x() % layout.chunkWidth * pixelBytes;
            for (int top = 0; top < area.height(); top += batch) {
                int rows = Math.min(batch, area.height() - top);
                int size = (rows - 1) * layout.rowBytes + wanted;
                if (fetched.capacity() < size) {
                    fetched = ByteBuffer.allocate(size).order(file.order());
                }
                file.read(fetched.clear().limit(size), start + (long) top * layout.rowBytes);
                for (int i = 0; i < rows; i++) {
                    copyRow(fetched, i * layout.rowBytes, 0, piece, top + i);
                }
            }
        }

        /** Copies row {@code row} of the piece, which begins {@code first} samples after byte {@code start}. */
        private void copyRow(ByteBuffer bytes, int start, int first, Piece piece, int row) {
            Destination to = piece.to();
            int count = piece.area().width();
            int at = to.index(piece.area().x(), piece.area().y() + row);
            int stride = layout.interleaved;
            boolean floats = layout.type == SampleType.FLOAT32;
            if (floats && stride > 1) {
                pixels = pixels.length < count * stride ? new float[count * stride] : pixels;
                bytes.position(start + 4 * first).asFloatBuffer().get(pixels, 0, count * stride);
            }
            for (int i = 0; i < to.samples().length; i++) {
                int sample = to.samples()[i];
                float[] out = to.arrays()[i];
                Calibration calibration = calibrations.get(sample);
                if (!floats) {
                    convert(bytes, start, first + sample % stride, calibration, out, at, count);
                    continue;
                }
                if (stride > 1) {
                    gather(pixels, sample, stride, out, at, count);
                } else {
                    bytes.position(start + 4 * first).asFloatBuffer().get(out, at, count);
                }
                calibration.apply(out, at, at + count);
            }
        }

        private void convert(
                ByteBuffer bytes, int start, int first, Calibration calibration, float[] out, int at, int count) {
            for (int i = 0; i < count; i++) {
                out[at + i] =
                        calibration.apply(layout.type.get(bytes, start, first + i * layout.interleaved, layout.bits));
            }
        }

        private static void gather(float[] pixels, int first, int stride, float[] out, int at, int count) {
            for (int i = 0; i < count; i++) {
                out[at + i] = pixels[first + i * stride];
            }
        }
    }
}
