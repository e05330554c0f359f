package org.snapnmf.cli.geotiff;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.snapnmf.cli.geotiff.internal.Extent;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.raster.Window;
import org.snapnmf.raster.internal.Areas;
import org.snapnmf.run.InputException;
import org.snapnmf.run.Wording;
import org.snapnmf.stack.BandChoice;
import org.snapnmf.stack.BandName;
import org.snapnmf.stack.internal.BandFact;

/** Where several files lie: their common grid, each file's place on it, and which of their bands are frames. */
final class Arrangement {

    /** Files of one area differ by a row or two, which needs no notice. */
    private static final double NOTABLE_CUT = 0.01;

    /** Where a band of the raster is stored. */
    record Source(int file, int sample) {}

    final List<Source> sources = new ArrayList<>();
    final List<BandInfo> bands;
    final List<Placement> placements;
    final Grid grid;

    private final List<GeoTiffFile> files;

    /** The share of the files' area that lies outside the grid. */
    private final double cut;

    /** Finds the grid of a stack. */
    Arrangement(List<GeoTiffFile> files, Extent extent) {
        this.files = files;
        List<BandInfo> named = listBands();
        // An earlier result that lies among the files of a radar stack or a time series has no say.
        boolean series = false;
        for (int b = 0; b < named.size() && !series && files.size() > 1; b++) {
            BandName name = BandName.parse(named.get(b).name());
            series = !fileOf(b).isResult()
                    && (name.date().isPresent() || name.polarisation().isPresent());
        }
        boolean all = !series;
        Grid first = Grid.of(files.stream()
                .filter(file -> all || !file.isResult())
                .findFirst()
                .orElseThrow());
        List<Placement> placed =
                files.stream().map(file -> Placement.of(file, first, false)).toList();
        List<List<Integer>> passes = files.size() == 1
                ? List.of(List.of(0))
                : BandChoice.passes(named, (a, b) -> areSideBySide(area(placed, a), area(placed, b)));
        List<List<Integer>> counted = passes.stream()
                .filter(pass -> all || !fileOf(pass.get(0)).isResult())
                .toList();
        Window area = choose(extent, first, placed, counted);
        grid = first.over(area);
        placements = placed.stream().map(placement -> placement.from(area)).toList();
        bands = withMosaics(named, passes);
        List<Window> areas = counted.stream()
                .flatMap(List::stream)
                .map(band -> area(placed, band))
                .toList();
        List<Window> kept =
                areas.stream().flatMap(own -> Areas.common(own, area).stream()).toList();
        cut = extent == Extent.FIRST ? 1 - (double) Areas.covered(kept) / Areas.covered(areas) : 0;
    }

    /** Puts a mask or labels on a stack's grid. */
    Arrangement(GeoTiffFile overlay, Grid grid) {
        files = List.of(overlay);
        this.grid = grid;
        bands = listBands();
        placements = List.of(Placement.of(overlay, grid, true));
        cut = 0;
        if (Areas.common(placements.get(0).area(), grid.bounds()).isEmpty()) {
            throw Placement.apart(overlay, grid);
        }
    }

    private List<BandInfo> listBands() {
        for (int file = 0; file < files.size(); file++) {
            for (int sample = 0; sample < files.get(file).bands().size(); sample++) {
                sources.add(new Source(file, sample));
            }
        }
        return BandNaming.of(files);
    }

    private GeoTiffFile fileOf(int band) {
        return files.get(sources.get(band).file());
    }

    private Window area(List<Placement> placed, int band) {
        return placed.get(sources.get(band).file()).area();
    }

    private static boolean areSideBySide(Window a, Window b) {
        return 2 * Areas.common(a, b).map(Areas::pixels).orElse(0L) < Math.min(Areas.pixels(a), Areas.pixels(b));
    }

    private Window choose(Extent extent, Grid first, List<Placement> placed, List<List<Integer>> passes) {
        List<Window> areas = new ArrayList<>();
        Window firstDate = first.bounds();
        for (List<Integer> pass : passes) {
            Window own = pass.stream()
                    .map(band -> area(placed, band))
                    .reduce(Areas::around)
                    .orElseThrow();
            areas.add(own);
            if (pass.stream().anyMatch(band -> fileOf(band) == first.anchor())) {
                firstDate = Areas.around(firstDate, own);
            }
        }
        if (extent == Extent.UNION) {
            return areas.stream().reduce(firstDate, Areas::around);
        }
        Window area = firstDate;
        for (int i = 0; i < areas.size(); i++) {
            GeoTiffFile file = fileOf(passes.get(i).get(0));
            Optional<Window> common = Areas.common(area, areas.get(i));
            if (common.isEmpty()) {
                throw extent == Extent.FIRST
                        ? Placement.apart(file, first)
                        : new InputException(file.path() + " lies outside the area that the files before it share."
                                + " Leave it out, or set `extent` to union.");
            }
            area = extent == Extent.FIRST ? area : common.get();
        }
        return area;
    }

    private static List<BandInfo> withMosaics(List<BandInfo> named, List<List<Integer>> passes) {
        List<BandInfo> bands = new ArrayList<>(named);
        for (List<Integer> pass : passes) {
            for (int i = 0; i < pass.size() && pass.size() > 1; i++) {
                BandInfo band = named.get(pass.get(i));
                List<String> aliases = new ArrayList<>(band.aliases());
                aliases.add(BandFact.MOSAIC.alias(pass.get(0).toString()));
                bands.set(
                        pass.get(i), new BandInfo(band.name(), band.unit(), band.description(), aliases, band.coded()));
            }
        }
        return List.copyOf(bands);
    }

    List<String> notices() {
        List<String> notices = new ArrayList<>();
        String anchor = grid.anchor().path().name();
        List<Placement> moved =
                placements.stream().filter(Placement::isResampled).toList();
        if (!moved.isEmpty()) {
            notices.add(String.format(
                    Locale.ROOT,
                    "%s put on the grid of %s by nearest neighbour, which moves pixels by up to %.2f of their size.",
                    moved.size() == 1 ? moved.get(0).file().path().name() + " was" : moved.size() + " files were",
                    anchor,
                    moved.stream().mapToDouble(Placement::remainder).max().orElseThrow()));
        }
        if (cut >= NOTABLE_CUT) {
            notices.add("The first date, " + anchor + ", sets the area, which cuts off " + Wording.percent(cut)
                    + " of what the files cover. Set `extent` to union to keep it all.");
        }
        return notices;
    }
}
