package org.snapnmf.geo;

import java.util.List;

/**
 * How a GeoNMF run went.
 *
 * @param patches those with data
 * @param learningPatches those that the model was learned on: the ones that touch the ROI
 * @param features numbers a patch, after empty and constant bands were left out
 * @param neighbourRecall the share of a sample's true feature neighbours that the search found; 1 if it was exact
 * @param geoRadius as given or chosen; 0 without a geographic graph
 * @param patchSpacing the median distance from a patch to the nearest other; 0 without a geographic graph
 * @param georeferenced whether the two distances are metres, and not pixels
 * @param objectives the objective for each patch, after each iteration
 */
public record GeoDiagnostics(
        int patches,
        int learningPatches,
        int features,
        int rank,
        GraphStatistics featureGraph,
        GraphStatistics geoGraph,
        double neighbourRecall,
        double geoRadius,
        double patchSpacing,
        boolean georeferenced,
        List<Double> objectives,
        boolean converged) {

    public GeoDiagnostics {
        objectives = List.copyOf(objectives);
    }
}
