package org.snapnmf.cli.geotiff;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.zip.Deflater;
import org.snapnmf.raster.Raster;
import org.snapnmf.raster.Window;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;

/**
 * Computes a raster window by window and stores its tiles. The file has the same bytes for any number of threads: plain
 * tiles have fixed places, and compressed ones are appended in the order of their windows.
 */
final class TileWriter {

    /** Room for the header of TIFF or BigTIFF. */
    private static final int FIRST_TILE = 16;

    private static final int WINDOWS_PER_THREAD = 4;

    /** The stored form of some rows of a tile, from {@code firstRow} on. */
    private record Part(int tile, int firstRow, ByteBuffer bytes) {}

    @FunctionalInterface
    private interface Sink {
        /** The part's bytes are overwritten after the call. */
        void accept(Part part) throws IOException;
    }

    private final Raster raster;
    private final TileGrid grid;
    private final TileFormat format;
    private final FileChannel channel;
    private final Monitor monitor;
    private final List<Window> windows;
    private final int rowBytes;
    private final long[] offsets;
    private final long[] byteCounts;
    private final Queue<float[][]> spareValues = new ConcurrentLinkedQueue<>();
    private final AtomicInteger windowsDone = new AtomicInteger();
    private long end = FIRST_TILE;

    TileWriter(Raster raster, TileGrid grid, TileFormat format, FileChannel channel, Monitor monitor) {
        this.raster = raster;
        this.grid = grid;
        this.format = format;
        this.channel = channel;
        this.monitor = monitor;
        windows = grid.windows();
        rowBytes = grid.tileWidth * format.sampleBytes();
        offsets = new long[Math.toIntExact(grid.tileCount())];
        byteCounts = new long[offsets.length];
    }

    void writeAll(Workers workers) throws IOException {
        if (format.compressed()) {
            int batch = WINDOWS_PER_THREAD * workers.threads();
            for (int first = 0; first < windows.size(); first += batch) {
                writeCompressed(windows.subList(first, Math.min(windows.size(), first + batch)), workers);
            }
            return;
        }
        for (int tile = 0; tile < offsets.length; tile++) {
            place(tile, grid.tileHeight * rowBytes);
        }
        try {
            workers.forEach(windows.size(), i -> compute(windows.get(i), this::store));
        } catch (StoreFailure e) {
            throw e.getCause();
        }
    }

    long[] offsets() {
        return offsets;
    }

    long[] byteCounts() {
        return byteCounts;
    }

    /** The first byte after the tiles. */
    long end() {
        return end;
    }

    private void writeCompressed(List<Window> batch, Workers workers) throws IOException {
        AtomicReferenceArray<List<Part>> results = new AtomicReferenceArray<>(batch.size());
        workers.forEach(batch.size(), i -> {
            List<Part> parts = new ArrayList<>();
            compute(batch.get(i), part -> parts.add(deflate(part)));
            results.set(i, parts);
        });
        for (int i = 0; i < batch.size(); i++) {
            for (Part part : results.get(i)) {
                place(part.tile(), part.bytes().remaining());
                store(part);
            }
        }
    }

    private void compute(Window window, Sink sink) {
        monitor.step("Writing", (double) windowsDone.getAndIncrement() / windows.size());
        int[] bands = new int[raster.bands().size()];
        Arrays.setAll(bands, band -> band);
        float[][] spare = spareValues.poll();
        float[][] values = spare != null ? spare : new float[bands.length][grid.windowPixels()];
        raster.read(window, bands, values);
        try {
            cut(window, values, sink);
        } catch (IOException e) {
            throw new StoreFailure(e);
        }
        spareValues.add(values);
    }

    private void cut(Window window, float[][] values, Sink sink) throws IOException {
        int maxRows = format.compressed() ? grid.tileHeight : Math.min(grid.tileHeight, window.height());
        ByteBuffer bytes = ByteBuffer.allocate(maxRows * rowBytes).order(ByteOrder.LITTLE_ENDIAN);
        float[] row = new float[grid.tileWidth];
        for (int band = 0; band < values.length; band++) {
            for (Window area : window.tiles(grid.tileWidth, grid.tileHeight)) {
                int start = (area.y() - window.y()) * window.width() + area.x() - window.x();
                Arrays.fill(row, area.width(), row.length, 0);
                bytes.clear();
                // A compressed tile is whole also at the lower edge, where it repeats its last row.
                for (int y = 0; y < (format.compressed() ? grid.tileHeight : area.height()); y++) {
                    if (y < area.height()) {
                        System.arraycopy(values[band], start + y * window.width(), row, 0, area.width());
                    }
                    format.putRow(row, bytes);
                }
                sink.accept(new Part(grid.tile(band, area.x(), area.y()), area.y() % grid.tileHeight, bytes.flip()));
            }
        }
    }

    private static Part deflate(Part part) {
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        deflater.setInput(part.bytes());
        deflater.finish();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        byte[] buffer = new byte[1 << 15];
        while (!deflater.finished()) {
            out.write(buffer, 0, deflater.deflate(buffer));
        }
        deflater.end();
        return new Part(part.tile(), 0, ByteBuffer.wrap(out.toByteArray()));
    }

    private void place(int tile, int size) {
        offsets[tile] = end;
        byteCounts[tile] = size;
        end += size;
    }

    private void store(Part part) throws IOException {
        long start = offsets[part.tile()] + (long) part.firstRow() * rowBytes;
        while (part.bytes().hasRemaining()) {
            channel.write(part.bytes(), start + part.bytes().position());
        }
    }

    /** Carries a failure to write out of the workers, apart from the failures to read, which have their messages. */
    private static final class StoreFailure extends UncheckedIOException {

        private static final long serialVersionUID = 1L;

        StoreFailure(IOException cause) {
            super(cause);
        }
    }
}
