package org.snapnmf.mois;

import java.util.List;

/**
 * How well each rank predicts values that its fit has not seen.
 *
 * @param scores for the ranks from 1 upwards
 * @param suggestedRank the lowest rank that is not clearly worse than the best
 */
public record RankCurve(List<Score> scores, int suggestedRank, List<String> notices) {

    /**
     * One point of the curve.
     *
     * @param loss the mean of ln(1 + d) over the held-out values, where d is the IS divergence
     * @param standardError of that mean
     */
    public record Score(int rank, double loss, double standardError) {}

    public RankCurve {
        scores = List.copyOf(scores);
        notices = List.copyOf(notices);
    }
}
