package org.snapnmf.geo.internal.pixel;

import java.util.List;
import java.util.concurrent.Semaphore;
import org.snapnmf.method.internal.Tile;
import org.snapnmf.raster.Raster;
import org.snapnmf.raster.Window;
import org.snapnmf.run.internal.ScratchPool;

/** A {@link PixelModel} applied to a scene, one tile of a fixed grid at a time. Thread-safe. */
public final class TileClassifier {

    /** The longest side of a tile with its margin. The despeckler takes this width in one piece. */
    private static final int MAX_SIDE = 512;

    private static final int LEAST_SIDE = 128;

    /** Many bands or classes make the tiles smaller, until one needs no more than this. */
    private static final double TILE_BYTES = 64e6;

    private static final double DESPECKLER_BYTES = 80e6;

    /** The share of the heap for the tiles in work. Further threads wait. */
    private static final double HEAP_SHARE = 0.4;

    /**
     * The result for one tile.
     *
     * @param labels row by row; {@link Labeller#NO_DATA}, or the class as an unsigned byte
     * @param factors {@code [factor][patch]}; none unless they were asked for
     */
    public record Classified(Window window, byte[] labels, float[][] factors) {}

    private record Scratch(float[][] inputs, float[][] features, Labeller labeller) {}

    private final PixelModel model;
    private final Raster scene;
    private final boolean withFactors;
    private final PixelInputs.Reader reader;
    private final int reach;
    private final int side;
    private final ScratchPool<Scratch> scratch;
    private final Semaphore turns;

    public TileClassifier(PixelModel model, Raster scene, boolean withFactors) {
        this.model = model;
        this.scene = scene;
        this.withFactors = withFactors;
        reader = model.inputs().on(scene);
        reach = Labeller.reach(model.patchSize());
        int planes = model.inputs().count()
                + model.features().count()
                + 2 * model.classes().size()
                + 3;
        side = side(planes, reach, model.patchSize());
        int width = Math.min(scene.width(), side + 2 * reach);
        int height = Math.min(scene.height(), side + 2 * reach);
        turns = new Semaphore(mostThreads(model.inputs(), (double) planes * width * height));
        scratch = new ScratchPool<>(() -> new Scratch(
                new float[model.inputs().count()][width * height],
                new float[model.features().count()][width * height],
                new Labeller(model.classes(), model.patchSize(), width, height)));
    }

    /** The side of a tile of whole patches, of which so many planes are held with a margin. */
    static int side(int planes, int margin, int patchSize) {
        int outer = (int) Math.max(LEAST_SIDE, Math.min(MAX_SIDE, Math.sqrt(TILE_BYTES / 4 / planes)));
        return Math.max(1, (outer - 2 * margin) / patchSize) * patchSize;
    }

    /** How many threads the heap has room for, if each reads the inputs and holds so many values. */
    static int mostThreads(PixelInputs inputs, double values) {
        double bytes = 4 * values + (inputs.despeckler().isPresent() ? DESPECKLER_BYTES : 0);
        return (int) Math.max(1, HEAP_SHARE * Runtime.getRuntime().maxMemory() / bytes);
    }

    /** The tiles of the grid that a window touches. */
    public List<Window> tilesOf(Window window) {
        int left = window.x() / side * side;
        int top = window.y() / side * side;
        int right = Math.min(scene.width(), ((window.x() + window.width() - 1) / side + 1) * side);
        int bottom = Math.min(scene.height(), ((window.y() + window.height() - 1) / side + 1) * side);
        return new Window(left, top, right - left, bottom - top).tiles(side, side);
    }

    /** Computes one of {@link #tilesOf}. */
    public Classified classify(Window window) {
        Tile tile = Tile.around(window, scene, reach);
        Classified[] result = new Classified[1];
        turns.acquireUninterruptibly();
        try {
            scratch.lend(space -> {
                reader.read(tile.outer(), space.inputs);
                model.features().project(space.inputs, tile.outer().size(), space.features);
                byte[] labels = space.labeller.label(space.features, tile);
                float[][] factors = withFactors
                        ? model.factors().estimate(space.features, labels, tile, model.patchSize())
                        : new float[0][];
                result[0] = new Classified(window, labels, factors);
            });
        } finally {
            turns.release();
        }
        return result[0];
    }
}
