package org.snapnmf.geo.internal.map;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.ReentrantLock;
import org.snapnmf.geo.internal.pixel.PixelModel;
import org.snapnmf.geo.internal.pixel.TileClassifier;
import org.snapnmf.raster.Raster;
import org.snapnmf.raster.Window;

/**
 * Keeps the latest tiles of a {@link TileClassifier}. Writers ask for strips and SNAP for its own tiles, and a margin
 * around each of those would cost many times the work. A tile takes about a byte a pixel. Thread-safe.
 */
final class TileCache {

    private static final long MAX_BYTES =
            Math.min(256L << 20, Runtime.getRuntime().maxMemory() / 8);

    private final TileClassifier classifier;

    /** From the one used longest ago. */
    private final Map<Window, Slot> slots = new LinkedHashMap<>(16, 0.75f, true);

    private final double bytesAPixel;
    private long pixels;

    TileCache(PixelModel model, Raster scene, boolean withFactors) {
        classifier = new TileClassifier(model, scene, withFactors);
        bytesAPixel = 1 + (withFactors ? 4.0 * model.factors().rank() / model.patchSize() / model.patchSize() : 0);
    }

    List<Window> tilesOf(Window window) {
        return classifier.tilesOf(window);
    }

    /** The tiles that a window touches. Threads that want the same tiles share the work on them. */
    List<TileClassifier.Classified> get(Window window) {
        List<Slot> wanted = tilesOf(window).stream().map(this::slot).toList();
        wanted.forEach(Slot::fillUnlessBusy);
        return wanted.stream().map(Slot::get).toList();
    }

    private synchronized Slot slot(Window tile) {
        Slot slot = slots.get(tile);
        if (slot == null) {
            pixels += tile.size();
            for (Iterator<Window> old = slots.keySet().iterator();
                    pixels * bytesAPixel > MAX_BYTES && old.hasNext(); ) {
                pixels -= old.next().size();
                old.remove();
            }
            slot = new Slot(tile);
            slots.put(tile, slot);
        }
        return slot;
    }

    /** A failure leaves it empty, for the next reader to try again. */
    private final class Slot {

        private final ReentrantLock lock = new ReentrantLock();
        private final Window tile;
        private TileClassifier.Classified value;

        Slot(Window tile) {
            this.tile = tile;
        }

        void fillUnlessBusy() {
            if (lock.tryLock()) {
                fillAndUnlock();
            }
        }

        TileClassifier.Classified get() {
            lock.lock();
            return fillAndUnlock();
        }

        private TileClassifier.Classified fillAndUnlock() {
            try {
                value = value == null ? classifier.classify(tile) : value;
                return value;
            } finally {
                lock.unlock();
            }
        }
    }
}
