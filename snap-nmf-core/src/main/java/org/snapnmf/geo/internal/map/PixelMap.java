package org.snapnmf.geo.internal.map;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.snapnmf.geo.ClassStyle;
import org.snapnmf.geo.Cluster;
import org.snapnmf.geo.GeoDiagnostics;
import org.snapnmf.geo.GeoSettings;
import org.snapnmf.geo.internal.fit.ClassPalette;
import org.snapnmf.geo.internal.patch.BandRule;
import org.snapnmf.geo.internal.patch.PatchGrid;
import org.snapnmf.method.internal.Fact;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.raster.Raster;
import org.snapnmf.raster.Window;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;
import org.snapnmf.stack.Roi;
import org.snapnmf.stack.Stack;

/** A model applied to its input, with a class for each pixel. Areas and profiles are measured when first asked for. */
final class PixelMap implements ClassMap {

    /** A scene of at most this many pixels is counted whole, and a larger one on a spread of blocks. */
    static final long COUNTED_PIXELS = 1 << 23;

    /** The classes and the values of the scene, or of a sample that is this share of it. */
    private record Census(TiledMap classes, Raster values, double share) {}

    private final Stack input;
    private final MapModel model;
    private final TiledMap map;
    private final List<String> notices;
    private final Workers workers;

    private volatile ClassTally written;
    private Census census;
    private long[] censusPixels;
    private ClassSums sums;

    PixelMap(Stack input, MapModel model, TiledMap map, List<String> notices, Workers workers) {
        this.input = input;
        this.model = model;
        this.map = map;
        this.notices = List.copyOf(notices);
        this.workers = workers;
        written = new ClassTally(this, model.numbers().length);
    }

    static boolean isCountedWhole(Raster scene) {
        return (long) scene.width() * scene.height() <= COUNTED_PIXELS;
    }

    @Override
    public Stack input() {
        return input;
    }

    @Override
    public List<BandInfo> bands() {
        return map.bands();
    }

    @Override
    public void read(Window window, int[] wanted, float[][] out) {
        map.read(window, wanted, out);
    }

    /** A tile is computed whole, so the first window in it reads farther. */
    @Override
    public int margin() {
        return model.pixels().margin();
    }

    @Override
    public int patchSize() {
        return model.pixels().patchSize();
    }

    @Override
    public List<String> notices() {
        return notices;
    }

    @Override
    public GeoDiagnostics diagnostics() {
        return model.diagnostics();
    }

    @Override
    public List<Fact> facts() {
        return ClassMap.facts(model.numbers().length, MapResolution.PIXEL, patchSize(), diagnostics());
    }

    @Override
    public Raster counted() {
        ClassTally tally = new ClassTally(this, model.numbers().length);
        written = tally;
        return tally;
    }

    /** A class's patches are its pixels, in units of a patch. */
    @Override
    public List<Cluster> clusters() {
        long[] pixels = written.isComplete() ? written.pixels(1) : censusPixels();
        double perPatch = (double) patchSize() * patchSize();
        List<ClassStyle> styles = ClassPalette.first(pixels.length);
        return IntStream.range(0, pixels.length)
                .mapToObj(c -> new Cluster(
                        styles.get(c).name(), styles.get(c).rgb(), (int) Math.ceil(pixels[c] / perPatch), pixels[c]))
                .toList();
    }

    @Override
    public ClassProfiles profiles() {
        boolean estimated = !written.isComplete() && census().share < 1;
        return sums().profiles(input, model.rules(), clusters(), estimated);
    }

    private synchronized Census census() {
        if (census == null && isCountedWhole(input)) {
            census = new Census(map, input, 1);
        } else if (census == null) {
            PatchGrid grid =
                    new PatchGrid(width(), height(), GeoSettings.DEFAULT_PATCH_SIZE, GeoSettings.DEFAULT_PATCH_SIZE);
            long patches = SceneSample.patches(grid, input.bands().size(), model.numbers().length);
            SceneSample sample =
                    SceneSample.draw(input, model.rules(), grid, patches, Roi.none(), 0, workers, Monitor.NONE);
            census = new Census(TiledMap.of(model, sample.values(), false), sample.values(), sample.share());
        }
        return census;
    }

    private synchronized long[] censusPixels() {
        if (censusPixels == null) {
            censusPixels = census().classes.count(workers, Monitor.NONE).pixels(census().share);
        }
        return censusPixels;
    }

    private synchronized ClassSums sums() {
        if (sums == null) {
            Census counted = census();
            List<BandRule> rules = model.rules();
            List<Window> tiles = counted.classes.tiles().tilesOf(counted.values.bounds());
            ClassSums[] parts = new ClassSums[tiles.size()];
            workers.forEach(
                    parts.length,
                    t -> parts[t] = ClassSums.ofPixels(
                            model.numbers().length,
                            counted.classes.read(tiles.get(t), 0),
                            counted.values,
                            rules,
                            tiles.get(t)));
            sums = new ClassSums(model.numbers().length, rules.size());
            Arrays.stream(parts).forEach(sums::add);
        }
        return sums;
    }
}
