package org.snapnmf.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.snapnmf.cli.geotiff.internal.StoredFile;
import org.snapnmf.cli.internal.MethodCall;
import org.snapnmf.cli.internal.MethodScene;
import org.snapnmf.method.internal.Job;
import org.snapnmf.method.internal.Result;
import org.snapnmf.method.internal.Tally;
import org.snapnmf.raster.Window;
import org.snapnmf.run.InputException;
import org.snapnmf.run.SafeFile;
import org.snapnmf.stack.Roi;

/** One run, from the refusals to the summary. Spark is started only when all is checked and a tile is missing. */
final class Driver<R extends Result> {

    /** Each is a task, and a source in each band of the mosaic. */
    private static final int MAX_TILES = 250_000;

    /** Flags that change no tile, and those that name a file, which counts by what it holds. */
    private static final Set<String> NOT_SETTINGS = Set.of(
            "--output",
            "--overwrite",
            "--report-file",
            "--save-model-file",
            "--model-file",
            "--roi-mask",
            "--threads",
            "--master",
            "--help");

    private final MethodCall<R> call;
    private final List<String> arguments;
    private final int tileSize;
    private final Storage storage = new Storage();
    private final Location output;
    private final Optional<Location> modelFile;
    private final Optional<Location> saveModelFile;
    private final Optional<Location> reportFile;

    Driver(MethodCall<R> call, List<String> arguments, int tileSize) {
        this.call = call;
        this.arguments = arguments;
        this.tileSize = tileSize;
        output = named("--output").orElseThrow();
        modelFile = named("--model-file");
        saveModelFile = named("--save-model-file");
        reportFile = named("--report-file");
    }

    private Optional<Location> named(String flag) {
        return call.typed(flag).map(storage::locate);
    }

    void run(Cluster cluster) {
        try (Scratch scratch = new Scratch()) {
            List<Location> inputs = storage.inputs(call.inputs());
            try (MethodScene<R> scene = call.open(
                    inputs.stream().map(Location::stored).toList(),
                    named("--roi-mask").map(Location::stored))) {
                run(scene, inputs, scratch, cluster);
            }
        } catch (IOException e) {
            throw Location.failure("use the storage", e);
        }
    }

    private void run(MethodScene<R> scene, List<Location> inputs, Scratch scratch, Cluster cluster) throws IOException {
        Path saved = scratch.file("saved.json");
        Optional<Path> given =
                modelFile.isEmpty() ? Optional.empty() : Optional.of(localModel(modelFile.get(), scratch));
        Job<R> job = scene.plan(given.isEmpty() ? Optional.of(saved) : Optional.empty(), given);
        List<Window> tiles = tiles(scene.raster().bounds());
        Map<String, String> settings = settings(scene);
        RunFolder folder = new RunFolder(
                output, settings, Boolean.parseBoolean(call.flags().get("--overwrite")));
        List<String> alsoWritten = guard(folder, scene);

        // A new fit on another machine might differ in its last bits from the one behind the finished tiles.
        Optional<String> earlier = given.isEmpty() ? folder.earlierModel() : Optional.empty();
        if (earlier.isPresent()) {
            job = scene.plan(Optional.empty(), Optional.of(Files.writeString(saved, earlier.get())));
        }
        R result = job.run(earlier.isPresent() ? Roi.none() : scene.roi(), call.workers(), call.monitor());
        call.notices(result.notices());
        String model = Files.readString(given.orElse(saved));
        RunRecord run = new RunRecord(RunRecord.VERSION, settings, RunRecord.digest(model), alsoWritten);
        TileSource<R> source = new TileSource<>(scene, result, scene.writer(job));
        TileStore store = folder.claim(run, model);
        if (saveModelFile.isPresent()) {
            saveModelFile.get().write(file -> SafeFile.writeText(file, model));
        }

        Receipt[] receipts = finished(store, tiles);
        List<Integer> missing = IntStream.range(0, receipts.length)
                .filter(tile -> receipts[tile] == null)
                .boxed()
                .toList();
        if (!missing.isEmpty() || TileStore.bytes(output.child(RunFolder.MOSAIC)) == 0) {
            output.child(RunFolder.MOSAIC).delete();
        }
        if (!missing.isEmpty()) {
            List<String> names = inputs.stream().map(Location::absolute).toList();
            TileTask task = new TileTask(
                    arguments, storage, names, model, source.reading(), output.absolute(), run.id(), tileSize);
            List<Receipt> computed = cluster.run(call, task, source, missing);
            for (int i = 0; i < missing.size(); i++) {
                receipts[missing.get(i)] = computed.get(i);
            }
        }
        Optional<String> change = run.difference(settings(scene));
        if (change.isPresent()) {
            throw new InputException("A file changed during the run: " + change.get()
                    + ". The tiles cannot be trusted: run the call again with `overwrite`.");
        }
        conclude(source, job, store, tiles, List.of(receipts), missing.size());
    }

    /** The core reads a model from a local path. */
    private static Path localModel(Location file, Scratch scratch) throws IOException {
        if (file instanceof LocalLocation local) {
            return local.path();
        }
        if (file.status().filter(status -> !status.isFolder()).isEmpty()) {
            throw new InputException("`modelFile` " + file + " is not a file. Check the path.");
        }
        return Files.write(scratch.file(file.name()), file.read());
    }

    private List<Window> tiles(Window scene) {
        long count = ((scene.width() - 1L) / tileSize + 1) * ((scene.height() - 1L) / tileSize + 1);
        if (count > MAX_TILES) {
            throw new InputException("`tileSize` " + tileSize + " gives " + count + " tiles, and the limit is "
                    + MAX_TILES + ". Give a larger one.");
        }
        return scene.tiles(tileSize, tileSize);
    }

    private Map<String, String> settings(MethodScene<R> scene) throws IOException {
        Map<String, String> settings = new LinkedHashMap<>();
        settings.put(
                "SNAP-NMF's version",
                ResourceBundle.getBundle("org.snapnmf.spark.build").getString("version"));
        settings.put("the command", call.command());
        settings.putAll(call.flags());
        settings.keySet().removeAll(NOT_SETTINGS);
        if (modelFile.isPresent()) {
            settings.put(
                    "--model-file",
                    "a text of digest " + RunRecord.digest(modelFile.get().text()));
        }
        describe("input file ", scene.raster().files(), settings);
        describe("--roi-mask file ", scene.roiFiles(), settings);
        return settings;
    }

    /** By size and time, since a checksum would read terabytes on the driver. */
    private void describe(String kind, List<StoredFile> files, Map<String, String> settings) throws IOException {
        for (int i = 0; i < files.size(); i++) {
            String name = files.get(i).location();
            String state = storage.locate(name)
                    .status()
                    .map(status -> status.bytes() + " bytes, " + Instant.ofEpochMilli(status.modified()))
                    .orElse("missing");
            settings.put(kind + (i + 1), name + " (" + state + ")");
        }
    }

    /** Refuses outputs that would replace a file that is read or that exists. Gives those beyond the folder's own. */
    private List<String> guard(RunFolder folder, MethodScene<R> scene) throws IOException {
        List<Location> taken = new ArrayList<>();
        Stream.concat(scene.raster().files().stream(), scene.roiFiles().stream())
                .forEach(file -> taken.add(storage.locate(file.location())));
        modelFile.ifPresent(taken::add);
        for (Location read : taken) {
            if (folder.owns(read)) {
                throw new InputException(read + " is read by this run, and lies in `output`. Give another folder.");
            }
        }
        if (saveModelFile.isPresent()) {
            folder.requireFree("saveModelFile", saveModelFile.get(), taken);
            taken.add(saveModelFile.get());
        }
        if (reportFile.isPresent()) {
            folder.requireFree("reportFile", reportFile.get(), taken);
        }
        return Stream.concat(saveModelFile.stream(), reportFile.stream())
                .map(Location::absolute)
                .toList();
    }

    /** The receipt of each tile, or null where the tile is missing. */
    private Receipt[] finished(TileStore store, List<Window> tiles) {
        Receipt[] receipts = new Receipt[tiles.size()];
        call.workers().forEach(tiles.size(), i -> {
            try {
                receipts[i] = store.finished(tiles.get(i)).orElse(null);
                if (receipts[i] == null) {
                    store.clear(tiles.get(i));
                }
            } catch (IOException e) {
                throw Location.failure("read " + output, e);
            }
        });
        return receipts;
    }

    private void conclude(
            TileSource<R> source, Job<R> job, TileStore store, List<Window> tiles, List<Receipt> receipts, int computed)
            throws IOException {
        R result = source.result();
        Map<Window, String> files = new LinkedHashMap<>();
        Optional<Tally> tally = Optional.of(source.scene().written(result))
                .filter(Tally.class::isInstance)
                .map(Tally.class::cast);
        for (int i = 0; i < tiles.size(); i++) {
            Receipt receipt = receipts.get(i);
            if (receipt.hasData()) {
                files.put(tiles.get(i), TileStore.name(tiles.get(i)));
            }
            tally.ifPresent(sums -> sums.add(receipt.sums()));
        }
        store.publish(
                RunFolder.MOSAIC,
                file -> call.notices(source.writer().writeMosaic(file, result.bounds(), job.outputs(), files)));
        store.sweep();
        if (reportFile.isPresent()) {
            reportFile.get().write(file -> source.scene().report(file, result));
        }
        source.scene().summarise(result);
        call.field(
                "Tiles",
                files.size() + " with data and " + (tiles.size() - files.size()) + " without; " + computed
                        + " computed now");
        call.field("Output", output.child(RunFolder.MOSAIC).toString());
        call.field(
                "Model file",
                saveModelFile.orElse(output.child(RunFolder.MODEL)).toString());
        reportFile.ifPresent(file -> call.field("Report", file.toString()));
    }
}
