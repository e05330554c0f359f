package org.snapnmf.op;

import com.bc.ceres.core.ProgressMonitor;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.util.List;
import java.util.Map;
import javax.media.jai.JAI;
import javax.media.jai.TileCache;
import org.esa.snap.core.datamodel.Band;
import org.esa.snap.core.gpf.Operator;
import org.esa.snap.core.gpf.OperatorException;
import org.esa.snap.core.gpf.Tile;
import org.snapnmf.raster.Raster;
import org.snapnmf.raster.Window;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;

/**
 * The life cycle that both operators share: plan without reading a pixel, fit once before any tile, then read each tile
 * from the result.
 *
 * <p>SNAP Desktop may swallow a failure of the fit, fit again, and ask for tiles all the same. So a fit can be repeated,
 * and a tile without a result fails as the last fit did. Nothing is left to {@code dispose()}, which gpt may not call.
 */
abstract class FittingOperator extends Operator {

    private final String alias;
    private Target target;
    private volatile Raster result;
    private volatile RuntimeException failure;

    FittingOperator(String alias) {
        this.alias = alias;
    }

    /** Makes every cheap check and lays out the target. It may run on the UI thread, and often. */
    abstract Target plan();

    /** Does the long work, writes the files that were asked for, and records the outcome in the target's metadata. */
    abstract Raster fit(Target planned, Workers workers, Monitor monitor);

    @Override
    public void initialize() {
        result = null;
        Refusal.guard(() -> target = plan());
        setTargetProduct(target.product());
    }

    @Override
    public void doExecute(ProgressMonitor progress) {
        // This is gpt's -q, and the number of threads in SNAP Desktop's options.
        int threads = JAI.getDefaultInstance().getTileScheduler().getParallelism();
        Workers workers = Workers.of(Math.max(1, threads));
        if (GraphicsEnvironment.isHeadless()) {
            fitCacheToHeap();
        }
        Runnable work = () -> result = SnapMonitor.run(progress, alias, monitor -> fit(target, workers, monitor));
        try {
            Refusal.guard(() -> UpstreamFailure.watch(work));
        } catch (RuntimeException e) {
            failure = e;
            throw e;
        }
    }

    /** Only for gpt and scripts. In SNAP Desktop the cache is the user's setting for a whole session. */
    private void fitCacheToHeap() {
        TileCache cache = JAI.getDefaultInstance().getTileCache();
        long asked = cache.getMemoryCapacity();
        long capacity = CacheBudget.capacity(asked, Runtime.getRuntime().maxMemory(), target.sourceBytes());
        if (capacity < asked) {
            cache.setMemoryCapacity(capacity);
            warn("A tile cache of " + (asked >> 20) + " MB would fill Java's memory, so it is set to "
                    + (capacity >> 20) + " MB. Give Java more (-Xmx) to keep it.");
        }
    }

    @Override
    public void computeTileStack(Map<Band, Tile> tiles, Rectangle area, ProgressMonitor progress) {
        Raster fitted = result;
        if (fitted == null) {
            throw failure != null ? failure : new OperatorException(alias + " was asked for a tile before its fit.");
        }
        Window window = new Window(area.x, area.y, area.width, area.height);
        Refusal.guard(() -> target.fill(tiles, window, fitted));
    }

    /** Tells a gpt user, who sees nothing but the log. */
    final void log(String summary, List<String> notices) {
        notices.forEach(this::warn);
        getLogger().info(alias + ": " + summary);
    }

    private void warn(String notice) {
        getLogger().warning(alias + ": " + notice);
    }
}
