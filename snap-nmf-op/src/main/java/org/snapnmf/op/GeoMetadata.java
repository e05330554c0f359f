package org.snapnmf.op;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.esa.snap.core.datamodel.MetadataElement;
import org.esa.snap.core.datamodel.Product;
import org.snapnmf.geo.Cluster;
import org.snapnmf.geo.GeoDiagnostics;
import org.snapnmf.geo.GraphStatistics;
import org.snapnmf.op.internal.Method;
import org.snapnmf.op.internal.metadata.Elements;
import org.snapnmf.op.internal.metadata.RunRecord;

/** The element "GeoNMF" in a product's metadata. Stored products keep it, so names may be added but not changed. */
public final class GeoMetadata {

    private GeoMetadata() {}

    /** The record of the run that made the product, or empty if the product has none. */
    public static Optional<GeoRecord> read(Product product) {
        return Elements.read(product, Method.GEO_ALIAS, GeoMetadata::parse);
    }

    static void write(GeoRecord record, MetadataElement root) {
        GeoDiagnostics diagnostics = record.diagnostics();
        root.setAttributeInt("patches", diagnostics.patches());
        root.setAttributeInt("learning_patches", diagnostics.learningPatches());
        root.setAttributeInt("features", diagnostics.features());
        root.setAttributeInt("rank", diagnostics.rank());

        MetadataElement clusters = Elements.addChild(root, "Clusters");
        for (Cluster cluster : record.clusters()) {
            MetadataElement element = Elements.addChild(clusters, cluster.name());
            element.setAttributeString("colour", String.format(Locale.ROOT, "#%06x", cluster.rgb()));
            element.setAttributeInt("patches", cluster.patches());
            // A count can pass the range of an int.
            element.setAttributeDouble("pixels", cluster.pixels());
        }

        MetadataElement featureGraph = addGraph(root, "Feature_Graph", diagnostics.featureGraph());
        featureGraph.setAttributeDouble("neighbour_recall", diagnostics.neighbourRecall());

        MetadataElement geoGraph = addGraph(root, "Geographic_Graph", diagnostics.geoGraph());
        geoGraph.setAttributeString("georeferenced", String.valueOf(diagnostics.georeferenced()));
        geoGraph.setAttributeDouble("radius", diagnostics.geoRadius());
        geoGraph.setAttributeDouble("patch_spacing", diagnostics.patchSpacing());

        MetadataElement convergence = Elements.addChild(root, "Convergence");
        convergence.setAttributeString("converged", String.valueOf(diagnostics.converged()));
        Elements.putNumbers(convergence, "objectives", diagnostics.objectives());
    }

    private static MetadataElement addGraph(MetadataElement root, String name, GraphStatistics graph) {
        MetadataElement element = Elements.addChild(root, name);
        element.setAttributeDouble("links", graph.links());
        element.setAttributeDouble("mean_degree", graph.meanDegree());
        element.setAttributeInt("isolated_patches", graph.isolatedPatches());
        return element;
    }

    private static GeoRecord parse(MetadataElement root) {
        MetadataElement featureGraph = Elements.child(root, "Feature_Graph");
        MetadataElement geoGraph = Elements.child(root, "Geographic_Graph");
        MetadataElement convergence = Elements.child(root, "Convergence");
        return new GeoRecord(
                Arrays.stream(Elements.child(root, "Clusters").getElements())
                        .map(GeoMetadata::parseCluster)
                        .toList(),
                new GeoDiagnostics(
                        root.getAttributeInt("patches"),
                        root.getAttributeInt("learning_patches"),
                        root.getAttributeInt("features"),
                        root.getAttributeInt("rank"),
                        parseGraph(featureGraph),
                        parseGraph(geoGraph),
                        featureGraph.getAttributeDouble("neighbour_recall"),
                        geoGraph.getAttributeDouble("radius"),
                        geoGraph.getAttributeDouble("patch_spacing"),
                        Boolean.parseBoolean(geoGraph.getAttributeString("georeferenced")),
                        Elements.numbers(convergence, "objectives"),
                        Boolean.parseBoolean(convergence.getAttributeString("converged"))),
                RunRecord.notices(root));
    }

    private static Cluster parseCluster(MetadataElement element) {
        return new Cluster(
                element.getName(),
                Integer.decode(element.getAttributeString("colour")),
                element.getAttributeInt("patches"),
                (long) element.getAttributeDouble("pixels"));
    }

    private static GraphStatistics parseGraph(MetadataElement element) {
        return new GraphStatistics(
                (long) element.getAttributeDouble("links"),
                element.getAttributeDouble("mean_degree"),
                element.getAttributeInt("isolated_patches"));
    }
}
