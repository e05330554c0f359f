package org.snapnmf.stack;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.raster.Position;
import org.snapnmf.raster.Raster;
import org.snapnmf.raster.Window;
import org.snapnmf.run.InputException;
import org.snapnmf.run.Limits;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;
import org.snapnmf.stack.internal.Footprints;

/**
 * The chosen bands of a source as linear values: dB and amplitude are read as intensity, and infinities as NaN. Values
 * at or below zero are kept, since each method has its own rule for them. The bands keep the source's names and units.
 * The frames of one pass are joined, and a strip of one constant is NaN.
 */
public final class Stack implements Raster {

    private final Raster source;
    private final Mosaic mosaic;
    private final List<BandInfo> bands;
    private final List<InputScale> scales;
    private final List<String> notices;
    private final String decisions;

    private Stack(
            Raster source,
            Mosaic mosaic,
            List<BandInfo> bands,
            List<InputScale> scales,
            List<String> notices,
            String decisions) {
        this.source = source;
        this.mosaic = mosaic;
        this.bands = bands;
        this.scales = scales;
        this.decisions = decisions;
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
        List<BandInfo> bands = choice.of(source.bands());
        Limits.requireMemory(
                16.0 * BlockSpread.SIDE * BlockSpread.SIDE * bands.size(),
                "Reading " + bands.size() + " bands",
                "Choose fewer with `sourceBandNames`");
        List<Integer> frames = choice.frames().stream().flatMap(List::stream).toList();
        List<BandInfo> infos = frames.stream().map(source.bands()::get).toList();
        SceneSurvey raw = SceneSurvey.of(source, frames, workers, monitor);
        ConstantStrips strips = new ConstantStrips(
                source, raw, i -> mayBeRadar(infos.get(i), raw.values().get(i), scale, allowLinear));
        Raster clean = strips.foundAny() ? strips : source;
        SceneSurvey survey = strips.foundAny() ? SceneSurvey.of(clean, frames, workers, monitor.part(1, 1)) : raw;
        ScaleDetector detector = new ScaleDetector(infos, survey.values(), scale, allowLinear);
        Map<Integer, InputScale> scales = new HashMap<>();
        List<InputScale> detected = detector.scales();
        for (int i = 0; i < frames.size(); i++) {
            scales.put(frames.get(i), detected.get(i));
        }
        SameDayBands sameDay = new SameDayBands(clean, choice.frames(), survey.blocks());

        List<String> notices = new ArrayList<>(choice.notices());
        notices.addAll(sameDay.notices());
        notices.addAll(strips.notices());
        notices.addAll(detector.notices());
        Footprints footprints = source instanceof Footprints known ? known : (band, window) -> true;
        Mosaic mosaic = new Mosaic(clean, footprints, sameDay.frames(), scales);
        String decisions = detected + " " + sameDay.frames() + (strips.foundAny() ? " " + strips.decisions() : "");
        return new Stack(
                source,
                mosaic,
                bands,
                choice.indices().stream().map(scales::get).toList(),
                notices,
                decisions);
    }

    private static boolean mayBeRadar(BandInfo band, ValueSurvey values, InputScale scale, boolean allowLinear) {
        if (scale != InputScale.AUTO) {
            return scale != InputScale.LINEAR;
        }
        return !allowLinear
                || BandKind.of(band) == BandKind.BACKSCATTER
                || values.sign() == ValueSurvey.Sign.DECIBELS
                || values.sign() == ValueSurvey.Sign.POSITIVE && values.isSpeckledWhereNotFlat();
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

    /** Internal: a text that is equal for two stacks of one source exactly if the values led to the same decisions. */
    public String decisions() {
        return decisions;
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
        mosaic.read(window, wanted, out);
    }

    @Override
    public Optional<Position> position(double x, double y) {
        return source.position(x, y);
    }
}
