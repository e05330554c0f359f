package org.snapnmf.mois.internal.change.scan;

/**
 * The dates and the size of a change that was found. The search tried only some runs, so the ends are moved until the
 * run fits best. An instance is one thread's scratch space.
 */
public final class RunEstimate {

    /** From this z of its narrow window, a pixel is dated by its own surroundings, not by the strongest window. */
    private static final float CLEAR_Z = 6;

    /** The narrow window overrules the wide one's dates for this gain in z², as where two changes meet. */
    private static final float CLEAR_GAIN = 12;

    /** Twice Akaike's, since the factors and the run compete for the same step. */
    private static final float FACTOR_CHARGE = 4;

    /** A window across the border between two runs leaves about this share of their z² unexplained. */
    private static final float MIXED_SHARE = 0.1f;

    /** Holds the fourth root of an intensity, relative to the pixel's mean, above zero. */
    private static final float LOWEST_LEVEL = 0.05f;

    private final Runs runs;
    private final TrackEvidence[] tracks;
    private final TrackNoise[] noise;
    private final float[] sizes;
    private final float[] weights;
    private boolean narrow;
    private int anchor;
    private int start;
    private int end;
    private float fit;
    private float decibels;

    RunEstimate(Runs runs, TrackEvidence[] tracks, TrackNoise[] noise) {
        this.runs = runs;
        this.tracks = tracks;
        this.noise = noise;
        sizes = new float[tracks.length];
        weights = new float[tracks.length];
    }

    /** The first changed date, from 1. */
    public int first() {
        return start + 1;
    }

    /** The last changed date, from 1. */
    public int last() {
        return end;
    }

    public float decibels() {
        return decibels;
    }

    /** Starts from the run that was found. */
    void refine(PixelScore found) {
        start = runs.start(found.run());
        end = runs.end(found.run());
        finish(found);
    }

    /** Starts from the best of all runs. */
    void search(PixelScore found) {
        start = runs.start(0);
        end = runs.end(0);
        look(false, found.pixel());
        for (int run = 1; run < runs.count(); run++) {
            move(runs.start(run), runs.end(run), 0);
        }
        finish(found);
    }

    /** Whether this baseline and its run explain the window that dated it at least as well as another does. */
    boolean explainsAsWellAs(RunEstimate other) {
        other.look(narrow, anchor);
        return misfit() <= other.misfit();
    }

    /** What neither the baseline nor the run explains, with a charge for each factor. */
    private float misfit() {
        float misfit = -fit * (1 + MIXED_SHARE);
        for (int k = 0; k < tracks.length; k++) {
            float scale = scale(k);
            misfit += sums(k).energy(anchor) / (scale * scale) + FACTOR_CHARGE * tracks[k].rank();
        }
        return misfit;
    }

    private void look(boolean narrowWindow, int centre) {
        narrow = narrowWindow;
        anchor = centre;
        fit = fit(start, end);
    }

    private void finish(PixelScore found) {
        look(true, found.pixel());
        boolean clear = fit >= CLEAR_Z * CLEAR_Z;
        look(false, clear ? found.pixel() : found.strongest());
        climb(0);
        if (clear) {
            look(true, found.pixel());
            climb(CLEAR_GAIN);
        }
        measure(found.pixel(), found.strongest());
    }

    private void climb(float margin) {
        for (int step = Math.max(1, Integer.highestOneBit(end - start) / 4); step > 0; ) {
            boolean moved = move(start + step, end, margin)
                    || move(start, end - step, margin)
                    || move(start - step, end, margin)
                    || move(start, end + step, margin)
                    || end + step < runs.dates() && move(start, runs.dates(), margin)
                    // A run from near the first date is nearly the same test as that of all dates after it.
                    || start <= 2 * step && move(end, runs.dates(), margin);
            step = moved ? step : step / 2;
        }
    }

    /** Of two runs that fit equally the shorter wins, so that a run starts and ends on dates that have values. */
    private boolean move(int from, int to, float margin) {
        if (from < 1 || from >= to || to > runs.dates()) {
            return false;
        }
        float other = fit(from, to);
        if (other > fit + margin || other == fit && to - from < end - start) {
            fit = other;
            start = from;
            end = to;
            return true;
        }
        return false;
    }

    private float fit(int from, int to) {
        float sum = -runs.penalty(to);
        for (int k = 0; k < tracks.length; k++) {
            float z = z(k, from, to);
            sum += z * z;
        }
        return sum;
    }

    private float z(int track, int from, int to) {
        return sums(track).z(from, to, anchor) / scale(track);
    }

    private WindowSums sums(int track) {
        return narrow ? tracks[track].narrow() : tracks[track].wide();
    }

    private float scale(int track) {
        return narrow ? noise[track].typicalNarrow() : noise[track].typicalWide();
    }

    /** The mean, weighted by z², over the tracks that change in the same direction as the clearest one. */
    private void measure(int pixel, int strongest) {
        int clearest = 0;
        for (int k = 0; k < tracks.length; k++) {
            float z = z(k, start, end);
            sizes[k] = decibels(k, pixel, strongest);
            weights[k] = sizes[k] == 0 ? 0 : z * z;
            clearest = weights[k] > weights[clearest] ? k : clearest;
        }
        float sum = 0;
        float total = Float.MIN_NORMAL;
        for (int k = 0; k < tracks.length; k++) {
            if (sizes[k] * sizes[clearest] > 0) {
                sum += weights[k] * sizes[k];
                total += weights[k];
            }
        }
        decibels = sum / total;
    }

    /** The narrow window's step, drawn to those of the centred and the strongest wide window if noise explains the gap. */
    private float decibels(int track, int pixel, int strongest) {
        WindowSums own = tracks[track].narrow();
        float step = own.step(start, end, pixel);
        if (step == 0) {
            return 0;
        }
        float information = own.information(start, end, pixel);
        float centred = tracks[track].wide().step(start, end, pixel);
        float best = tracks[track].wide().step(start, end, strongest);
        float drawn = Math.max(Math.min(centred, best), Math.min(step, Math.max(centred, best)));
        if (Math.abs(drawn - step) * (float) Math.sqrt(information) < 2 * noise[track].typicalNarrow()) {
            step = drawn;
        }
        // The baseline has followed the change part of the way.
        float unchanged = 1 - step * (1 - information / own.count(start, end, pixel));
        return decibels(Math.max(LOWEST_LEVEL, unchanged + step) / Math.max(LOWEST_LEVEL, unchanged));
    }

    /** 40 log10 of a ratio of fourth roots, by the series of artanh: within 0.001 dB up to 25 dB, and fast. */
    private static float decibels(float ratio) {
        float root = (float) Math.sqrt(ratio);
        float u = (root - 1) / (root + 1);
        float v = u * u;
        return 69.48712f * u * (1 + v * (1 / 3f + v * (1 / 5f + v * (1 / 7f))));
    }
}
