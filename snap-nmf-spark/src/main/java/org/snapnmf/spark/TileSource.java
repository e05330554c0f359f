package org.snapnmf.spark;

import java.io.IOException;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.snapnmf.cli.geotiff.GeoTiffWriter;
import org.snapnmf.cli.geotiff.internal.StoredFile;
import org.snapnmf.cli.internal.MethodScene;
import org.snapnmf.method.internal.Result;
import org.snapnmf.method.internal.Tally;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.raster.Raster;
import org.snapnmf.raster.Window;
import org.snapnmf.raster.internal.Areas;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;
import org.snapnmf.stack.BlockSpread;

/** A model applied to the whole scene, from which any tile can be written. The tasks of one JVM share it. */
record TileSource<R extends Result>(MethodScene<R> scene, R result, GeoTiffWriter writer) {

    /** A digest of how this JVM reads the scene: the files, the chosen bands, and what their values were found to be. */
    String reading() throws IOException {
        StringJoiner text = new StringJoiner("\n");
        for (StoredFile file : scene.raster().files()) {
            text.add(file.name() + " " + file.size());
        }
        for (List<BandInfo> bands : List.of(result.input().bands(), result.bands())) {
            bands.forEach(band -> text.add(band.name()));
        }
        return RunRecord.digest(text + " " + result.bounds() + result.input().decisions());
    }

    /** Writes the tile to the file, unless it has no data. */
    Receipt write(Window tile, Location file, Workers workers) throws IOException {
        Raster written = scene.written(result);
        WatchedRaster watched = new WatchedRaster(written);
        if (hasInput(tile)) {
            file.write(local -> writer.withMargin(result.margin()).write(local, watched, tile, workers, Monitor.NONE));
        } else if (written instanceof Tally tally) {
            tally.skip(tile);
        }
        long bytes = watched.sawData()
                ? file.status()
                        .orElseThrow(() -> new IOException(file + " is gone"))
                        .bytes()
                : 0;
        return new Receipt(bytes, written instanceof Tally tally ? tally.sums() : new double[0]);
    }

    /** Whether the tile or its margin holds any value. Nearly always the first block tells. */
    private boolean hasInput(Window tile) {
        Window read = Areas.withMargin(tile, result.margin(), result);
        int[] bands = IntStream.range(0, result.input().bands().size()).toArray();
        float[][] values = new float[bands.length][BlockSpread.SIDE * BlockSpread.SIDE];
        for (Window block : read.tiles(BlockSpread.SIDE, BlockSpread.SIDE)) {
            result.input().read(block, bands, values);
            if (WatchedRaster.holdsData(values, block.size())) {
                return true;
            }
        }
        return false;
    }
}
