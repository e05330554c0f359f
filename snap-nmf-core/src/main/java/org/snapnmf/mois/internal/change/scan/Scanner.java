package org.snapnmf.mois.internal.change.scan;

import java.util.List;
import org.snapnmf.raster.Window;

/** Tests the pixels of one piece. An instance is one thread's scratch space. */
public final class Scanner {

    /** A wide window that holds a pixel reaches this far from it. */
    public static final int MARGIN = 4;

    private final Piece piece;
    private final TrackEvidence[] tracks;
    private final TrackNoise[] noise;
    private final RunSearch search;
    private final PixelScore pixelScore;
    private final RunEstimate estimate;

    /** The tracks with their gains as the baseline. Empty if all have that anyway. */
    private final TrackEvidence[] plainTracks;

    private final RunEstimate plainEstimate;
    private Patch patch;
    private boolean plainLoaded;

    public Scanner(List<Track> trackList, Runs runs, int side) {
        piece = new Piece(side);
        tracks = trackList.stream()
                .map(track -> new TrackEvidence(track, runs.dates(), piece))
                .toArray(TrackEvidence[]::new);
        noise = new TrackNoise[tracks.length];
        search = new RunSearch(runs, piece);
        pixelScore = new PixelScore(runs, piece, tracks, noise);
        estimate = new RunEstimate(runs, tracks, noise);
        boolean seasonal = trackList.stream().anyMatch(track -> track.rank() > 1);
        plainTracks = trackList.stream()
                .filter(track -> seasonal)
                .map(track -> new TrackEvidence(track.withGains(track.gains()), runs.dates(), piece))
                .toArray(TrackEvidence[]::new);
        plainEstimate = new RunEstimate(runs, plainTracks, noise);
    }

    /** The side of the pieces for a stack of so many bands: their planes should stay near the processor's cache. */
    public static int side(int bands) {
        return bands <= 48 ? 64 : 32;
    }

    /** The memory of an instance. */
    public static double bytes(int bands, int rank) {
        double plane = side(bands) + 2 * MARGIN;
        return 4 * plane * plane * 3 * (rank == 1 ? 2 : rank + 3) * (bands + 10);
    }

    /** Takes the piece around {@code core}, which lies in the patch's core and within the side. */
    public void load(Patch source, Window core) {
        patch = source;
        plainLoaded = false;
        piece.moveTo(core);
        for (TrackEvidence track : tracks) {
            track.load(patch);
        }
    }

    public TrackEvidence track(int index) {
        return tracks[index];
    }

    /** The number by which the other methods know a pixel of the scene. It rises by 1 along a row. */
    public int pixel(int x, int y) {
        return piece.index(x, y);
    }

    /** Whether the pixel has different values in some track. */
    public boolean varies(int pixel) {
        boolean varies = false;
        for (TrackEvidence track : tracks) {
            varies |= track.varies(pixel);
        }
        return varies;
    }

    /** Prepares the loaded piece for {@link #score}. */
    public void search(List<TrackNoise> trackNoise) {
        trackNoise.toArray(noise);
        search.search(tracks, noise);
    }

    /** The evidence for the pixel's best run, like a z. It is 0 for fill, and NaN if the pixel has too few values. */
    public float score(int pixel) {
        boolean hasData = false;
        for (TrackEvidence track : tracks) {
            hasData |= track.hasData(pixel);
        }
        if (!hasData) {
            return Float.NaN;
        }
        pixelScore.start(pixel);
        int nearby = search.nearby(pixel);
        pixelScore.consider(nearby);
        // Beside a strong change, the pixel may have a weaker one of its own.
        if (search.isNotable(pixel) && search.centred(pixel) != nearby) {
            pixelScore.consider(search.centred(pixel));
        }
        return pixelScore.score();
    }

    /**
     * The change of the pixel that was scored last, if its score is above 0. The next call overwrites it.
     *
     * <p>Factors can absorb most of a strong change and leave a rest on other dates. So where a steady pixel with one
     * step explains the values as well, that step is the change.
     */
    public RunEstimate estimate() {
        estimate.refine(pixelScore);
        if (plainTracks.length == 0) {
            return estimate;
        }
        for (int k = 0; k < plainTracks.length && !plainLoaded; k++) {
            plainTracks[k].load(patch);
        }
        plainLoaded = true;
        plainEstimate.search(pixelScore);
        return plainEstimate.explainsAsWellAs(estimate) ? plainEstimate : estimate;
    }
}
