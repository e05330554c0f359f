package org.snapnmf.geo.internal.graph;

import java.util.Arrays;
import org.snapnmf.geo.internal.patch.PatchPositions;
import org.snapnmf.geo.internal.search.KdTree;
import org.snapnmf.geo.internal.table.Blocks;
import org.snapnmf.geo.internal.table.Columns;
import org.snapnmf.run.InputException;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;

/**
 * The geographic graph: each patch is linked to its nearest patches within a radius.
 *
 * <p>Only the set of links leaves this class, never a distance, and each cut has some slack. So two geocodings that
 * agree to a few parts in a thousand, such as map metres and metres on the ellipsoid, give the same graph.
 *
 * @param radius the one that was given or chosen
 * @param spacing the median distance from a patch to the nearest other one
 */
public record GeoNeighbours(Graph graph, double radius, double spacing) {

    /** Patches this much farther than the last wanted neighbour tie with it. No common grid has this ratio. */
    private static final double TIE = 1.08;

    /** A patch at exactly the radius stays inside, whatever the scale error of the map. */
    private static final double RADIUS_SLACK = 1.005;

    /** The default radius over the median distance of the last wanted neighbour: on a grid, between two rings. */
    private static final double DEFAULT_REACH = 1.3;

    /** For patches that nearly all share their place with others. */
    private static final double LEAST_RADIUS = 1e-3;

    private static final int PROBES = 1001;

    static GeoNeighbours none(int count) {
        return new GeoNeighbours(Graph.empty(count), 0, 0);
    }

    /** Links the {@code wanted} nearest and those that tie with them. A radius of 0 is chosen from the spacing. */
    static GeoNeighbours find(PatchPositions places, int wanted, double givenRadius, Workers workers, Monitor monitor) {
        int[] known = places.known();
        if (known.length < 2) {
            throw new InputException("Fewer than two patches have a position, so the geographic graph is empty. "
                    + "Check the geocoding, or set `geoWeight` to 0.");
        }
        KdTree tree = new KdTree(places.coordinates(), known, workers);
        int[] probes = Columns.sample(known, PROBES, 0);
        double spacing = medianDistance(tree, probes, 1);
        double radius = givenRadius > 0
                ? givenRadius
                : Math.max(LEAST_RADIUS, DEFAULT_REACH * medianDistance(tree, probes, wanted));
        int[][] lists = new int[places.count()][];
        Blocks.forEach(lists.length, workers, monitor, "Linking near patches", (from, to) -> {
            KdTree.Search search = tree.search(mostLinks(wanted));
            for (int i = from; i < to; i++) {
                int found = places.isKnown(i) ? search.around(i, radius * RADIUS_SLACK) : 0;
                lists[i] = search.nearest(withTies(search, found, wanted));
            }
        });
        Graph graph = Graph.symmetric(lists, workers);
        if (graph.targets().length == 0) {
            throw new InputException("The geographic graph is empty: `geoRadius` is " + places.describe(radius)
                    + ", and the patch spacing is " + places.describe(spacing)
                    + ". Raise `geoRadius`, or leave it out to have it follow the spacing.");
        }
        return new GeoNeighbours(graph, radius, spacing);
    }

    /** Keeps the graph sparse where many patches share one place. A grid's ties never reach it. */
    static int mostLinks(int wanted) {
        return 2 * wanted + 8;
    }

    private static int withTies(KdTree.Search search, int found, int wanted) {
        int kept = Math.min(found, wanted);
        while (kept < found && search.distance(kept) <= TIE * search.distance(wanted - 1)) {
            kept++;
        }
        return kept;
    }

    private static double medianDistance(KdTree tree, int[] probes, int rank) {
        KdTree.Search search = tree.search(rank);
        double[] distances = new double[probes.length];
        for (int i = 0; i < probes.length; i++) {
            distances[i] = search.distance(search.around(probes[i], Double.POSITIVE_INFINITY) - 1);
        }
        Arrays.sort(distances);
        return distances[distances.length / 2];
    }
}
