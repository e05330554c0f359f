package org.snapnmf.cli.geotiff;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.stack.BandName;

/**
 * Gives the bands of one or several files names that are unique and keep their dates.
 *
 * <p>The bands of a single file keep their names. With several files a band is {@code <name>_<file stem>}, or the stem
 * alone if it is its file's only band and has no name. A name that is unique and has a date of its own stays as it is.
 */
final class BandNaming {

    private BandNaming() {}

    static List<BandInfo> of(List<GeoTiffFile> files) {
        List<String> stems = stems(
                files.stream().map(file -> file.path().location().split("/+")).toList());
        Map<String, Integer> uses = new HashMap<>();
        for (GeoTiffFile file : files) {
            for (BandTags band : file.bands()) {
                uses.put(band.name, uses.getOrDefault(band.name, 0) + 1);
            }
        }
        Set<String> taken = new HashSet<>();
        List<BandInfo> bands = new ArrayList<>();
        for (int f = 0; f < files.size(); f++) {
            List<BandTags> tags = files.get(f).bands();
            for (int i = 0; i < tags.size(); i++) {
                BandTags band = tags.get(i);
                String own = band.name.isEmpty() ? "band_" + (i + 1) : band.name;
                String name = own;
                if (files.size() > 1 && (uses.get(band.name) > 1 || !hasDate(band.name))) {
                    boolean stemSuffices = tags.size() == 1 && band.name.isEmpty() || own.equals(stems.get(f));
                    name = stemSuffices ? stems.get(f) : own + "_" + stems.get(f);
                }
                while (!taken.add(name)) {
                    name += "_" + (i + 1);
                }
                List<String> aliases = List.of(own, Integer.toString(i + 1));
                bands.add(new BandInfo(name, band.unit, band.description, aliases, band.coded));
            }
        }
        return List.copyOf(bands);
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
