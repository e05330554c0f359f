package org.snapnmf.mois.internal.change.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.snapnmf.mois.Divergence;
import org.snapnmf.mois.internal.change.fit.Survey.Findings;
import org.snapnmf.mois.internal.change.scan.Patch;
import org.snapnmf.mois.internal.change.scan.Runs;
import org.snapnmf.mois.internal.change.scan.Scanner;
import org.snapnmf.mois.internal.change.scan.Significance;
import org.snapnmf.mois.internal.change.scan.Track;
import org.snapnmf.mois.internal.change.scan.TrackNoise;
import org.snapnmf.mois.internal.sample.Sampler;
import org.snapnmf.raster.Raster;
import org.snapnmf.run.InputException;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.SplitMix;
import org.snapnmf.run.Wording;
import org.snapnmf.run.Workers;
import org.snapnmf.stack.Roi;

/** One fit of MoIS-Change to a stack. */
public final class ChangeFit {

    /** Small cells show the fine pattern of an orbit. Large ones tell a weak flood from the rest of the scene. */
    private static final int SMALL_CELL = 4;

    private static final int LARGE_CELL = 8;
    private static final int ENOUGH_CELLS = 256;

    /** With fewer small cells, noise cannot be told from change. */
    private static final int FEWEST_CELLS = 16;

    private static final int SIMULATED_PATCHES = PatchSampler.PATCHES / 2;

    /**
     * What was learned.
     *
     * @param stretch the threshold over the one that speckle alone would need
     * @param changedShare of the sample, at a false-alarm rate of 0.001
     */
    public record Outcome(
            List<Track> tracks,
            List<TrackNoise> noise,
            Significance significance,
            double stretch,
            double changedShare,
            List<String> notices) {}

    private final Raster stack;
    private final Roi roi;
    private final Runs runs;
    private final long seed;
    private final Workers workers;
    private final int side;
    private final List<String> notices = new ArrayList<>();

    public ChangeFit(Raster stack, Roi roi, Runs runs, long seed, Workers workers) {
        this.stack = stack;
        this.roi = roi;
        this.runs = runs;
        this.seed = seed;
        this.workers = workers;
        side = Scanner.side(stack.bands().size());
    }

    /** A bound on the memory of a fit on one thread. */
    public static double bytes(int bands, boolean seasons) {
        double plane = Scanner.side(bands) + 2 * Scanner.MARGIN;
        double patches = 4 * plane * plane * bands * (2 * PatchSampler.PATCHES + SIMULATED_PATCHES);
        return patches
                + Scanner.bytes(bands, seasons ? Seasons.HIGHEST_RANK : 1)
                + (seasons ? Sampler.bytes(Seasons.SAMPLE_SIZE, bands) : 0);
    }

    /**
     * Fits the tracks, whose signatures are not looked at.
     *
     * @param seasons whether a baseline may have more than one factor
     */
    public Outcome run(List<Track> planned, boolean seasons, Monitor monitor) {
        List<Patch> patches = new PatchSampler(stack, roi).draw(seed, workers, monitor.part(0, 0.3));
        List<Track> tracks = withGains(withImages(planned, patches), patches);
        if (seasons) {
            tracks = withSeasons(tracks, monitor.part(0.3, 0.7));
        }
        Findings scene = new Survey(tracks, runs, patches, workers).run(monitor.part(0.7, 0.9));
        Findings speckle = simulate(tracks, scene.noise(), monitor.part(0.9, 1));
        Calibration calibration = new Calibration(speckle.still(), scene.still(), tracks.size());
        Histogram all = scene.all();
        double changed = (all.total() - all.countBelow(calibration.threshold())) / Math.max(1, all.total());
        return new Outcome(tracks, scene.noise(), calibration.significance(), calibration.stretch(), changed, notices);
    }

    /** Leaves out the bands that are empty or constant. */
    private List<Track> withImages(List<Track> planned, List<Patch> patches) {
        List<Track> tracks = new ArrayList<>();
        List<String> unused = new ArrayList<>();
        for (Track track : planned) {
            IntStream.Builder kept = IntStream.builder();
            for (int m = 0; m < track.bands().length; m++) {
                if (isImage(track.bands()[m], patches)) {
                    kept.add(m);
                } else {
                    unused.add(name(track.bands()[m]));
                }
            }
            tracks.add(track.only(kept.build().toArray()));
        }
        if (!unused.isEmpty()) {
            notices.add("Not used, since empty or constant where the model was fitted: " + Wording.list(unused) + ".");
        }
        return tracks;
    }

    private static boolean isImage(int band, List<Patch> patches) {
        float seen = Float.NaN;
        for (Patch patch : patches) {
            for (float value : patch.values()[band]) {
                if (value < seen || value > seen) {
                    return true;
                }
                seen = value > 0 ? value : seen;
            }
        }
        return false;
    }

    private List<Track> withGains(List<Track> planned, List<Patch> patches) {
        List<Track> tracks = new ArrayList<>();
        for (Track track : planned) {
            List<float[]> profiles = track.hasTwoDates() ? Profiles.of(patches, track.bands(), SMALL_CELL) : List.of();
            if (profiles.size() >= FEWEST_CELLS) {
                List<float[]> large = Profiles.of(patches, track.bands(), LARGE_CELL);
                double[] mode = Gains.mode(large.size() >= ENOUGH_CELLS ? large : profiles);
                tracks.add(track.withGains(Gains.intensities(mode)));
                warnOfOrbits(track, Alternation.otherGroup(profiles, mode));
            } else if (track.bands().length > 0) {
                notices.add("Not used, since too few of their pixels have two different valid values: "
                        + names(Arrays.stream(track.bands())) + ".");
            }
        }
        if (tracks.isEmpty()) {
            throw new InputException("Too few pixels have different valid values on two dates: about "
                    + SMALL_CELL * SMALL_CELL * FEWEST_CELLS
                    + " are needed to tell change from speckle. Values that are no-data, not"
                    + " finite, or at or below zero do not count. Check `sourceBandNames`, `inputScale` and the ROI"
                    + " (`roiMaskName`), or give a larger scene.");
        }
        return tracks;
    }

    private void warnOfOrbits(Track track, int[] otherGroup) {
        if (otherGroup.length > 0) {
            notices.add("The dates fall into two groups that take turns, as those of different orbits do. These differ"
                    + " from the rest: " + names(Arrays.stream(otherGroup).map(m -> track.bands()[m]))
                    + ". Changes will be missed or misdated. Choose one orbit with `sourceBandNames`, or put asc or"
                    + " desc, or the track as in T137, into every band's name.");
        }
    }

    private List<Track> withSeasons(List<Track> tracks, Monitor monitor) {
        float[][] sample =
                new Sampler(stack, roi, Divergence.IS, Seasons.SAMPLE_SIZE, seed).draw(workers, monitor.part(0, 0.2));
        List<Track> fitted = new ArrayList<>();
        double share = 0.8 / tracks.size();
        for (Track track : tracks) {
            double done = 0.2 + fitted.size() * share;
            float[][] values =
                    Arrays.stream(track.bands()).mapToObj(m -> sample[m]).toArray(float[][]::new);
            fitted.add(track.withSignatures(Seasons.signatures(values, workers, monitor.part(done, done + share))));
        }
        return fitted;
    }

    private Findings simulate(List<Track> tracks, List<TrackNoise> noise, Monitor monitor) {
        SimulatedSpeckle speckle = new SimulatedSpeckle(noise.stream()
                .mapToDouble(one -> one.typicalWide() / one.typicalNarrow())
                .average()
                .orElseThrow());
        Patch[] patches = new Patch[SIMULATED_PATCHES];
        workers.forEach(
                patches.length, i -> patches[i] = speckle.patch(stack.bands().size(), side, SplitMix.hash(seed, i)));
        List<Track> plain = tracks.stream()
                .map(track -> Track.of(track.name(), track.bands(), track.dates()))
                .toList();
        return new Survey(plain, runs, List.of(patches), workers).run(monitor);
    }

    private String name(int band) {
        return stack.bands().get(band).name();
    }

    private String names(IntStream bands) {
        return Wording.list(bands.mapToObj(this::name).toList());
    }
}
