package org.snapnmf.spark;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.snapnmf.run.InputException;
import org.snapnmf.run.SafeFile;

/** Decides whether a run may use the output folder, and claims it. Files of other names in it are left alone. */
final class RunFolder {

    static final String MOSAIC = "mosaic.vrt";
    static final String MODEL = "model.json";
    private static final String RECORD = "run.json";

    /** With the overviews and statistics that GDAL may have put beside them. */
    private static final Pattern OWN =
            Pattern.compile("(tile_y\\d{7}_x\\d{7}\\.tif|mosaic\\.vrt)(\\.ovr|\\.aux\\.xml)?|model\\.json|run\\.json");

    private final Location folder;

    /** The earlier run with the same settings, which this one continues. */
    private final Optional<RunRecord> earlier;

    /** Whether the folder holds another run, which this one replaces. */
    private final boolean replacing;

    private final boolean overwrite;

    /** Refuses a folder that holds another run, unless that may be overwritten. Writes nothing. */
    RunFolder(Location folder, Map<String, String> settings, boolean overwrite) throws IOException {
        this.folder = folder;
        this.overwrite = overwrite;
        Optional<Location.Status> status = folder.status();
        if (status.isPresent() && !status.get().isFolder()) {
            throw new InputException("`output` " + folder + " is a file. On Spark, give a folder for the tiles.");
        }
        Optional<String> own = status.isEmpty()
                ? Optional.empty()
                : folder.list().keySet().stream().filter(RunFolder::isOwn).min(String::compareTo);
        Optional<RunRecord> found = record();
        Optional<String> obstacle = found.isPresent()
                ? found.get().difference(settings).map(difference -> "another run: " + difference)
                : own.map(name -> name + ", which this run would replace");
        if (obstacle.isPresent() && !overwrite) {
            throw refusal(obstacle.get());
        }
        replacing = obstacle.isPresent();
        earlier = replacing ? Optional.empty() : found;
    }

    private static boolean isOwn(String name) {
        return OWN.matcher(name).matches();
    }

    /** Whether a run in this folder would write or delete the file. */
    boolean owns(Location file) {
        return isOwn(file.name()) && file.parent().isSame(folder);
    }

    /** Whether the run that this one continues was asked to write the file too. */
    private boolean wrote(Location file) {
        return earlier.filter(run -> run.alsoWritten().contains(file.absolute()))
                .isPresent();
    }

    /** The model of the run that this one continues, if it is still as it was saved. */
    Optional<String> earlierModel() throws IOException {
        if (earlier.isEmpty() || folder.child(MODEL).status().isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(folder.child(MODEL).text())
                .filter(model -> RunRecord.digest(model).equals(earlier.get().model()));
    }

    /** Makes the folder this run's. Of two runs that start at once with different settings, one is refused. */
    TileStore claim(RunRecord run, String model) throws IOException {
        if (replacing
                || overwrite
                        && earlier.filter(old -> !old.id().equals(run.id())).isPresent()) {
            empty();
        }
        TileStore store = new TileStore(folder, run.id());
        try {
            store.open();
        } catch (IOException e) {
            throw new InputException(
                    "`output` " + folder + " cannot be written (" + Location.reason(e) + "). Give another path.", e);
        }
        store.publish(RECORD, Location.of(run.json()));
        RunRecord holder = record().orElseThrow(() -> refusal("another " + RECORD));
        if (!holder.id().equals(run.id())) {
            store.discard();
            throw refusal("another run: " + holder.difference(run.settings()).orElse("its model was another one"));
        }
        if (earlier.isPresent() && earlierModel().isEmpty()) {
            folder.child(MODEL).delete();
        }
        store.publish(MODEL, Location.of(model));
        return store;
    }

    /** The work folders go before the tiles are listed, so that no task of the old run can add one afterwards. */
    private void empty() throws IOException {
        folder.child(MOSAIC).delete();
        for (String name : folder.list().keySet()) {
            if (name.startsWith(TileStore.WORK_PREFIX)) {
                folder.child(name).delete();
            }
        }
        for (String name : folder.list().keySet()) {
            if (isOwn(name) && !name.equals(RECORD)) {
                folder.child(name).delete();
            }
        }
        folder.child(RECORD).delete();
    }

    private Optional<RunRecord> record() throws IOException {
        Location file = folder.child(RECORD);
        return file.status().isEmpty() ? Optional.empty() : RunRecord.parse(file.text());
    }

    private InputException refusal(String obstacle) {
        return new InputException("`output` " + folder + " holds " + obstacle
                + ". Give another folder, or add `overwrite` to start anew.");
    }

    /** Refuses, as the plain command does, a further output that is in the way or cannot be written. */
    void requireFree(String parameter, Location target, List<Location> others) throws IOException {
        String subject = "`" + parameter + "` " + target;
        if (owns(target) || target.isSame(folder) || others.stream().anyMatch(target::isSame)) {
            throw new InputException(subject + " is also another file of this run. Give another name.");
        }
        Optional<Location.Status> status = target.status();
        if (status.filter(Location.Status::isFolder).isPresent()) {
            throw new InputException(subject + " is a folder. Give the name of a file.");
        }
        if (status.isPresent() && !overwrite && !wrote(target)) {
            throw new InputException(subject + " exists. Add `overwrite` to replace it, or give another name.");
        }
        if (target.parent().isSame(folder)) {
            return;
        }
        if (target instanceof LocalLocation local) {
            SafeFile.requireWritable(local.path(), parameter);
        }
    }
}
