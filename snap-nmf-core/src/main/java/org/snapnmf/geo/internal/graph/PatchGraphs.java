package org.snapnmf.geo.internal.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.snapnmf.geo.Features;
import org.snapnmf.geo.GeoLinks;
import org.snapnmf.geo.GeoSettings;
import org.snapnmf.geo.internal.patch.FeatureTable;
import org.snapnmf.geo.internal.patch.PatchPositions;
import org.snapnmf.geo.internal.table.Points;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Wording;
import org.snapnmf.run.Workers;

/**
 * The two graphs of a run. One whose weight is 0 is empty.
 *
 * @param trust the share of {@code geoWeight} that is used
 */
public record PatchGraphs(FeatureNeighbours similar, GeoNeighbours near, double trust, GeoSettings settings) {

    /** Among all patches, the nearest on further axes is the one with the same speckle, and is slow to find. */
    private static final int SEARCHED_AXES = 8;

    /** The axes that are asked whether position says anything. */
    private static final int TRUSTED_AXES = 4;

    /** The geographic graph comes first, so that a radius that is too small fails before the long search. */
    public static PatchGraphs build(
            FeatureTable table, PatchPositions places, GeoSettings settings, Workers workers, Monitor monitor) {
        GeoNeighbours near = settings.geoWeight() > 0
                ? GeoNeighbours.find(
                        places, settings.geoNeighbours(), settings.geoRadius(), workers, monitor.part(0, 0.15))
                : GeoNeighbours.none(places.count());
        double trust = 1;
        if (isWeighted(settings)) {
            trust = LinkWeights.trust(
                    near.graph(), table.axes().project(table.columns(), TRUSTED_AXES, workers), workers);
            LinkWeights.apply(near.graph(), Points.of(table.compared(), workers), workers);
        }
        FeatureNeighbours similar = settings.featureWeight() > 0
                ? FeatureNeighbours.find(
                        searched(table.compared(), settings),
                        settings.featureNeighbours(),
                        settings.randomSeed(),
                        workers,
                        monitor.part(0.2, 1))
                : FeatureNeighbours.none(places.count());
        return new PatchGraphs(similar, near, trust, settings);
    }

    private static float[][] searched(float[][] compared, GeoSettings settings) {
        return settings.features() == Features.RAW
                ? compared
                : Arrays.copyOf(compared, Math.min(compared.length, SEARCHED_AXES));
    }

    private static boolean isWeighted(GeoSettings settings) {
        return settings.geoWeight() > 0 && settings.geoLinks() == GeoLinks.WEIGHTED;
    }

    /** λ₁W + λ₂Q. */
    public Graph joined(Workers workers) {
        return Graph.sum(
                settings.featureWeight(), similar.graph(), trust * settings.geoWeight(), near.graph(), workers);
    }

    /** How much each of some patches counts in k-means. */
    public float[] clusteringWeights(int[] patches) {
        if (isWeighted(settings)) {
            return LinkWeights.purity(near.graph(), patches, trust);
        }
        float[] equal = new float[patches.length];
        Arrays.fill(equal, 1);
        return equal;
    }

    public List<String> notices(PatchPositions places) {
        List<String> notices = new ArrayList<>();
        if (settings.geoWeight() > 0) {
            if (!places.georeferenced()) {
                notices.add("The scene has no geocoding, so distances and `geoRadius` are in pixels.");
            }
            int lost = places.count() - places.known().length;
            if (lost > 0) {
                notices.add(lost + " patches have no position. They are classified by their features alone.");
            }
            double alone = (double) (near.graph().statistics().isolatedPatches() - lost) / places.count();
            if (alone > 0.25) {
                notices.add(Wording.percent(alone) + " of the patches have no other within "
                        + places.describe(near.radius()) + ". A larger `geoRadius` links more of them.");
            }
        }
        if (trust < 0.5) {
            notices.add("Linked patches are not clearly more alike than others, so only " + Wording.percent(trust)
                    + " of `geoWeight` was used. With `geoLinks` set to binary, all of it is.");
        }
        if (similar.recall() < FeatureNeighbours.LEAST_RECALL) {
            notices.add("The search found only " + Wording.percent(similar.recall()) + " of the nearest feature"
                    + " neighbours, since the features are mostly noise. Set `features` to quantiles, or raise"
                    + " `patchSize`.");
        }
        return notices;
    }
}
