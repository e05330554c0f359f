package org.snapnmf.cli.patches;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.snapnmf.geo.GeoSettings;
import org.snapnmf.geo.ScatteredPatches;
import org.snapnmf.raster.Position;
import org.snapnmf.raster.Raster;
import org.snapnmf.run.InputException;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;

/** Patches scattered over the Earth: one table, or chips. */
public final class PatchInput {

    /** The patches' classes, ready to be written. */
    public static final class Classified {

        private final List<Site> sites;
        private final ScatteredPatches result;

        private Classified(List<Site> sites, ScatteredPatches result) {
            this.sites = sites;
            this.result = result;
        }

        public ScatteredPatches result() {
            return result;
        }

        public void write(Path file, PatchFormat format) {
            format.write(file, sites, result);
        }
    }

    private final List<Path> files;
    private final boolean table;

    /** Finds the files, and reads none. */
    public PatchInput(List<Path> inputs) {
        Path first = inputs.get(0);
        table = inputs.size() == 1 && !Files.isDirectory(first) && !ChipFiles.isGeoTiff(first);
        if (!table && inputs.stream().anyMatch(PatchInput::isNamedAsTable)) {
            throw new InputException("A table of patches must be the only input. Join the tables into one file.");
        }
        files = table ? inputs : ChipFiles.list(inputs);
        if (!table && files.size() == 1) {
            throw new InputException(files.get(0) + " is a single image, whose classes are a map. Give an `output`"
                    + " that ends in .tif, or give many chips.");
        }
    }

    /** Whether a path can only mean scattered patches, whatever the output is. */
    public static boolean isScattered(Path input) {
        return Files.isDirectory(input) || isNamedAsTable(input);
    }

    private static boolean isNamedAsTable(Path input) {
        return Stream.of(".csv", ".tsv", ".txt", ".xlsx", ".xls", ".ods")
                .anyMatch(input.toString().toLowerCase(Locale.ROOT)::endsWith);
    }

    public boolean isTable() {
        return table;
    }

    public List<Path> files() {
        return files;
    }

    /**
     * Reads and clusters the patches.
     *
     * @param encoding of a table that does not mark its own
     * @param notices hears how the input was read, before the clustering can fail
     */
    public Classified classify(
            GeoSettings settings,
            Optional<Charset> encoding,
            Consumer<List<String>> notices,
            Workers workers,
            Monitor monitor) {
        if (table) {
            monitor.step("Reading the table", 0);
            PatchCsv.Table read = PatchCsv.read(files.get(0), encoding, settings.sourceBandNames());
            notices.accept(read.notices());
            return new Classified(
                    read.sites(),
                    ScatteredPatches.clusterTable(
                            read.names(),
                            read.columns(),
                            positions(read.sites()),
                            settings,
                            workers,
                            monitor.part(0.3, 1)));
        }
        List<Chip> chips = ChipFiles.open(files, workers, monitor.part(0, 0.3));
        Chip first = chips.get(0);
        List<Raster> alike =
                chips.stream().<Raster>map(chip -> chip.withBandsOf(first)).toList();
        chips.stream()
                .filter(chip -> !chip.hasNamesOf(first))
                .findFirst()
                .ifPresent(chip -> notices.accept(List.of("The bands of " + chip.file() + " have other names than those"
                        + " of " + first.file() + ". The bands of such chips are matched by position.")));
        List<Site> sites = chips.stream().map(Chip::site).toList();
        return new Classified(
                sites, ScatteredPatches.clusterChips(alike, positions(sites), settings, workers, monitor.part(0.3, 1)));
    }

    private static List<Position> positions(List<Site> sites) {
        return sites.stream().map(Site::position).toList();
    }
}
