package org.snapnmf.mois.internal.change;

import java.util.List;
import org.snapnmf.mois.internal.change.scan.Significance;
import org.snapnmf.mois.internal.change.scan.Track;
import org.snapnmf.mois.internal.change.scan.TrackNoise;

/**
 * What no change looks like in one stack: all that is needed to test any tile of it.
 *
 * @param bands the names of the stack's bands, which the tracks index
 * @param dates the names of the dates, in their order
 * @param noise one for each track
 * @param stretch the threshold over the one that speckle alone would need
 */
record ChangeModel(
        Baseline baseline,
        List<String> bands,
        List<String> dates,
        List<Track> tracks,
        List<TrackNoise> noise,
        Significance significance,
        double stretch) {

    int highestRank() {
        return tracks.stream().mapToInt(Track::rank).max().orElseThrow();
    }
}
