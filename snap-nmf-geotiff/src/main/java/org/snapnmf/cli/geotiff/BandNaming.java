package org.snapnmf.cli.geotiff;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.stack.BandName;
import org.snapnmf.stack.internal.BandFact;

/**
 * Gives the bands of one or several files names that are unique and keep their dates.
 *
 * <p>The bands of a single file keep their names. With several files a band is {@code <name>_<file stem>}, or the stem
 * alone if it is its file's only band and has no name. A name that is unique and has a date of its own stays as it is.
 * Earlier results are named last, so that they do not take the names of the stack that they came from.
 */
final class BandNaming {

    private BandNaming() {}

    static List<BandInfo> of(List<GeoTiffFile> files) {
        List<String> stems = stems(
                files.stream().map(file -> file.path().location().split("/+")).toList());
        Map<String, Integer> uses = new HashMap<>();
        Set<String> taken = new HashSet<>();
        List<List<BandInfo>> bands = new ArrayList<>(Collections.nCopies(files.size(), List.of()));
        for (boolean results : new boolean[] {false, true}) {
            int[] turn = IntStream.range(0, files.size())
                    .filter(f -> files.get(f).isResult() == results)
                    .toArray();
            for (int f : turn) {
                files.get(f).bands().forEach(band -> uses.merge(band.name, 1, Integer::sum));
            }
            for (int f : turn) {
                Predicate<String> keeps =
                        name -> files.size() == 1 || uses.get(name) == 1 && hasDate(name) && !taken.contains(name);
                bands.set(f, name(files.get(f), stems.get(f), keeps, taken));
            }
        }
        return bands.stream().flatMap(List::stream).toList();
    }

    private static List<BandInfo> name(GeoTiffFile file, String stem, Predicate<String> keeps, Set<String> taken) {
        List<BandTags> tags = file.bands();
        List<BandInfo> bands = new ArrayList<>();
        for (int i = 0; i < tags.size(); i++) {
            BandTags band = tags.get(i);
            String own = band.name.isEmpty() ? "band_" + (i + 1) : band.name;
            String name = own;
            if (!keeps.test(band.name)) {
                name = tags.size() == 1 && band.name.isEmpty() || own.equals(stem) ? stem : own + "_" + stem;
            }
            while (!taken.add(name)) {
                name += "_" + (i + 1);
            }
            List<String> aliases = new ArrayList<>(List.of(own, Integer.toString(i + 1), BandFact.FILE.alias(stem)));
            aliases.addAll(file.facts());
            bands.add(new BandInfo(name, band.unit, band.description, aliases, band.coded));
        }
        return bands;
    }

    private static boolean hasDate(String name) {
        return !name.isEmpty() && BandName.parse(name).date().isPresent();
    }

    /** The files' names without their extension, after as many of their folders as it takes to tell them apart. */
    private static List<String> stems(List<String[]> paths) {
        int deepest = paths.stream().mapToInt(parts -> parts.length).max().orElse(0);
        for (int depth = 1; depth <= deepest; depth++) {
            List<String> stems = stems(paths, depth);
            if (new HashSet<>(stems).size() == stems.size()) {
                return stems;
            }
        }
        return stems(paths, 1);
    }

    private static List<String> stems(List<String[]> paths, int depth) {
        List<String> stems = new ArrayList<>();
        for (String[] parts : paths) {
            String file = parts[parts.length - 1];
            int dot = file.lastIndexOf('.');
            StringBuilder stem = new StringBuilder();
            for (int i = Math.max(1, parts.length - depth); i < parts.length - 1; i++) {
                stem.append(parts[i]).append('_');
            }
            stems.add(stem.append(dot > 0 ? file.substring(0, dot) : file).toString());
        }
        return stems;
    }
}
