package org.snapnmf.spark;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.snapnmf.cli.internal.MethodCall;
import org.snapnmf.cli.internal.MethodScene;
import org.snapnmf.method.internal.Job;
import org.snapnmf.method.internal.Result;
import org.snapnmf.raster.Window;
import org.snapnmf.run.InputException;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;
import org.snapnmf.stack.Roi;

/**
 * All that an executor is sent, and what it does with it. It parses the driver's own arguments and opens the whole
 * scene, so that it decides all that the model does not hold as the driver did.
 *
 * @param inputs absolute paths or URLs, as is the folder
 * @param model the text of the saved model
 * @param reading the driver's {@link TileSource#reading()}
 */
record TileTask(
        List<String> arguments,
        Storage storage,
        List<String> inputs,
        String model,
        String reading,
        String folder,
        String runId,
        int tileSize)
        implements Serializable {

    /** By the run's id. An executor's JVM serves one run, and keeps its files open until it ends. */
    static final Map<String, TileSource<?>> SOURCES = new ConcurrentHashMap<>();

    /** Finishes the tile of the given number, unless another attempt has. */
    Receipt run(int number, Workers workers) {
        TileStore store = new TileStore(storage.locate(folder), runId);
        try {
            store.requireOpen();
            TileSource<?> source = SOURCES.computeIfAbsent(runId, id -> open(workers));
            Window tile = source.result().bounds().tiles(tileSize, tileSize).get(number);
            Optional<Receipt> finished = store.finished(tile);
            return finished.isPresent() ? finished.get() : write(source, tile, store, workers);
        } catch (IOException e) {
            throw Location.failure("write a tile to " + folder, e);
        }
    }

    private static Receipt write(TileSource<?> source, Window tile, TileStore store, Workers workers)
            throws IOException {
        Location part = store.part();
        try {
            Receipt receipt = source.write(tile, part, workers);
            store.finish(tile, receipt, part);
            return receipt;
        } catch (IOException | UncheckedIOException e) {
            // The part may have been deleted by a run that replaced this one, or by its twin, which has ended.
            store.requireOpen();
            Optional<Receipt> finished = store.finished(tile);
            if (finished.isEmpty()) {
                throw e;
            }
            return finished.get();
        } finally {
            part.delete();
        }
    }

    private TileSource<?> open(Workers workers) {
        try {
            return open(SparkCommand.parse(arguments), workers);
        } catch (InputException e) {
            throw new InputException(
                    "On an executor: " + e.getMessage() + " Each needs the driver's files, and about 1 GB for a core.",
                    e);
        } catch (IOException e) {
            throw Location.failure("open the scene on an executor", e);
        }
    }

    private <R extends Result> TileSource<R> open(MethodCall<R> call, Workers workers) throws IOException {
        MethodScene<R> scene = call.open(
                inputs.stream().map(input -> storage.locate(input).stored()).toList(), Optional.empty());
        try (Scratch scratch = new Scratch()) {
            Path modelFile = Files.writeString(scratch.file(RunFolder.MODEL), model);
            Job<R> job = scene.plan(Optional.empty(), Optional.of(modelFile));
            TileSource<R> source =
                    new TileSource<>(scene, job.run(Roi.none(), workers, Monitor.NONE), scene.writer(job));
            if (!source.reading().equals(reading)) {
                throw new InputException("The inputs' sizes, bands or values are not those that the driver found.");
            }
            return source;
        } catch (IOException | RuntimeException e) {
            scene.close();
            throw e;
        }
    }
}
