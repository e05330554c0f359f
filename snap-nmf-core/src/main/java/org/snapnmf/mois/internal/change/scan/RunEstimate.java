package org.snapnmf.mois.internal.change.scan;

/**
 * The dates and the size of a change that was found. The search tried only some runs, so the ends are moved until the
 * run fits best. An instance is one thread's scratch space.
 */
public final class RunEstimate {

    /** From this z, the narrow window dates a change by itself, and keeps close changes of different dates apart. */
    private static final float CLEAR_Z = 6;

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

    void estimate(PixelScore found) {
        narrow = found.narrowZ() >= CLEAR_Z;
        anchor = narrow ? found.pixel() : found.strongest();
        start = runs.start(found.run());
        end = runs.end(found.run());
        fit = fit(start, end);
        for (int step = Math.max(1, Integer.highestOneBit(end - start) / 4); step > 0; ) {
            boolean moved = move(start + step, end)
                    || move(start, end - step)
                    || move(start - step, end)
                    || move(start, end + step)
                    || end + step < runs.dates() && move(start, runs.dates());
            step = moved ? step : step / 2;
        }
        measure(found.pixel(), found.strongest());
    }

    /** Of two runs that fit equally the shorter wins, so that a run starts and ends on dates that have values. */
    private boolean move(int from, int to) {
        if (from < 1 || from >= to || to > runs.dates()) {
            return false;
        }
        float other = fit(from, to);
        if (other > fit || other == fit && to - from < end - start) {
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
        return narrow
                ? tracks[track].narrow().z(from, to, anchor) / noise[track].typicalNarrow()
                : tracks[track].wide().z(from, to, anchor) / noise[track].typicalWide();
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
        return (float)
                (40 * StrictMath.log10(Math.max(LOWEST_LEVEL, unchanged + step) / Math.max(LOWEST_LEVEL, unchanged)));
    }
}
