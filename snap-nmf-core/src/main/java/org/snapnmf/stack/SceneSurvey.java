package org.snapnmf.stack;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.snapnmf.raster.Raster;
import org.snapnmf.raster.Window;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;

/** Reads a small, fixed part of a scene for each band's {@link ValueSurvey} and {@link FlatSpots}. */
final class SceneSurvey {

    private static final int BLOCKS = 8;
    private static final int BATCH = 4;
    private static final int BANDS_AT_ONCE = 256;
    private static final int STEPS = 16;
    private static final int WIDEST_STEP = 2048;

    @FunctionalInterface
    private interface Visitor {
        /** Takes a band's place in the survey, and a window's in the batch. */
        void accept(int band, int window, float[] values);
    }

    private final Raster source;
    private final List<Integer> bands;
    private final Workers workers;
    private final List<ValueSurvey> values = new ArrayList<>();
    private final List<FlatSpots> spots = new ArrayList<>();
    private final List<Window> filled = new ArrayList<>();

    private SceneSurvey(Raster source, List<Integer> bands, Workers workers) {
        this.source = source;
        this.bands = bands;
        this.workers = workers;
        for (int i = 0; i < bands.size(); i++) {
            values.add(new ValueSurvey());
            spots.add(new FlatSpots());
        }
    }

    /** Surveys the first few blocks that hold any value, and a thin line across the scene. */
    static SceneSurvey of(Raster source, List<Integer> bands, Workers workers, Monitor monitor) {
        SceneSurvey survey = new SceneSurvey(source, bands, workers);
        float[][][] buffers =
                new float[BATCH][Math.min(BANDS_AT_ONCE, bands.size())][BlockSpread.SIDE * BlockSpread.SIDE];
        BlockSpread spread = new BlockSpread(source.bounds(), 0);
        List<Window> line = spread.size() > BLOCKS ? staircase(source.width(), source.height()) : List.of();
        for (int first = 0; first < line.size(); first += BATCH) {
            monitor.step("Looking at the values", 0);
            List<Window> steps = line.subList(first, Math.min(line.size(), first + BATCH));
            survey.visit(
                    steps, buffers, (band, i, read) -> survey.spots.get(band).add(read, steps.get(i)));
        }
        while (survey.filled.size() < BLOCKS && spread.done() < 1) {
            monitor.step("Looking at the values", Math.max(spread.done(), (double) survey.filled.size() / BLOCKS));
            survey.addBlocks(spread.next(BATCH), buffers);
        }
        return survey;
    }

    /**
     * Thin windows in steps from the first corner to the last. A strip from one side of the scene to the other crosses
     * them, unless the scene is so large that the steps are cut short.
     */
    private static List<Window> staircase(int width, int height) {
        int columns = Math.min(width, FlatSpots.SIDE);
        int rows = Math.min(height, FlatSpots.SIDE);
        List<Window> steps = new ArrayList<>();
        for (int step = 0; step < STEPS; step++) {
            int left = (width - columns) * step / STEPS;
            int right = (width - columns) * (step + 1) / STEPS;
            int top = (height - rows) * step / STEPS;
            int bottom = (height - rows) * (step + 1) / STEPS;
            int drop = Math.min(BlockSpread.SIDE, bottom - top);
            steps.add(new Window(left, top, Math.min(WIDEST_STEP, right - left) + columns, rows));
            steps.add(new Window(right, bottom - drop, columns, drop + rows));
        }
        return steps;
    }

    private void addBlocks(List<Window> blocks, float[][][] buffers) {
        boolean[] any = new boolean[blocks.size()];
        visit(blocks, buffers, (band, i, read) -> {
            any[i] |= values.get(band).add(read, blocks.get(i).size());
            spots.get(band).add(read, blocks.get(i));
        });
        IntStream.range(0, any.length).filter(i -> any[i]).forEach(i -> filled.add(blocks.get(i)));
    }

    /** Reads into {@code buffers[window][band][pixel]} with all threads, and visits in a fixed order. */
    private void visit(List<Window> windows, float[][][] buffers, Visitor visitor) {
        for (int first = 0; first < bands.size(); first += BANDS_AT_ONCE) {
            int[] part = bands.subList(first, Math.min(bands.size(), first + BANDS_AT_ONCE)).stream()
                    .mapToInt(Integer::intValue)
                    .toArray();
            workers.forEach(windows.size(), i -> source.read(windows.get(i), part, buffers[i]));
            for (int i = 0; i < windows.size(); i++) {
                for (int band = 0; band < part.length; band++) {
                    visitor.accept(first + band, i, buffers[i][band]);
                }
            }
        }
    }

    /** The surveyed bands, as indices into the source's. The other lists are in this order. */
    List<Integer> bands() {
        return bands;
    }

    List<ValueSurvey> values() {
        return values;
    }

    List<FlatSpots> spots() {
        return spots;
    }

    /** The surveyed blocks in which some band has a value. */
    List<Window> blocks() {
        return filled;
    }
}
