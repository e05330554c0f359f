package org.snapnmf.stack;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.raster.Position;
import org.snapnmf.raster.Raster;
import org.snapnmf.raster.Window;
import org.snapnmf.run.InputException;
import org.snapnmf.run.Limits;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;

/**
 * The chosen bands of a source as linear values: dB and amplitude are read as intensity, and infinities as NaN. Values
 * at or below zero are kept, since each method has its own rule for them. The bands keep the source's names and units.
 */
public final class Stack implements Raster {

    private final Raster source;
    private final int[] indices;
    private final List<BandInfo> bands;
    private final List<InputScale> scales;
    private final List<String> notices;

    private Stack(Raster source, int[] indices, List<BandInfo> bands, List<InputScale> scales, List<String> notices) {
        this.source = source;
        this.indices = indices;
        this.bands = bands;
        this.scales = scales;
        this.notices = List.copyOf(notices);
    }

    /**
     * Decides the bands' scales, reading a few blocks to do so.
     *
     * @param allowLinear whether bands that are not radar backscatter are welcome
     */
    public static Stack open(
            Raster source, BandChoice choice, InputScale scale, boolean allowLinear, Workers workers, Monitor monitor) {
        requireWithinLimits(source);
        int[] indices = choice.indices().stream().mapToInt(Integer::intValue).toArray();
        List<BandInfo> bands = choice.of(source.bands());
        Limits.requireMemory(
                16.0 * BlockSpread.SIDE * BlockSpread.SIDE * bands.size(),
                "Reading " + bands.size() + " bands",
                "Choose fewer with `sourceBandNames`");
        ScaleDetector detector =
                new ScaleDetector(bands, ValueSurvey.of(source, indices, workers, monitor), scale, allowLinear);
        List<String> notices = new ArrayList<>(choice.notices());
        notices.addAll(detector.notices());
        return new Stack(source, indices, bands, detector.scales(), notices);
    }

    /** Refuses a scene whose size is past the limit. Reads no pixel. */
    public static void requireWithinLimits(Raster source) {
        if (source.width() > Limits.MAX_SIDE || source.height() > Limits.MAX_SIDE) {
            throw new InputException("The scene has " + source.width() + " x " + source.height()
                    + " pixels, and the limit is " + Limits.MAX_SIDE + " a side. Cut it into subsets.");
        }
    }

    /** The scale that each band has in the source. Never AUTO. */
    public List<InputScale> scales() {
        return scales;
    }

    /** What was said about the choice of bands, and about their scales. */
    public List<String> notices() {
        return notices;
    }

    @Override
    public int width() {
        return source.width();
    }

    @Override
    public int height() {
        return source.height();
    }

    @Override
    public List<BandInfo> bands() {
        return bands;
    }

    @Override
    public void read(Window window, int[] wanted, float[][] out) {
        int[] inSource = new int[wanted.length];
        for (int i = 0; i < wanted.length; i++) {
            inSource[i] = indices[wanted[i]];
        }
        source.read(window, inSource, out);
        for (int i = 0; i < wanted.length; i++) {
            scales.get(wanted[i]).toLinear(out[i], window.size());
        }
    }

    @Override
    public Optional<Position> position(double x, double y) {
        return source.position(x, y);
    }
}
