package org.snapnmf.op;

import java.util.List;
import java.util.Locale;
import org.snapnmf.geo.Cluster;
import org.snapnmf.geo.GeoDiagnostics;

/** What a product's metadata says of the GeoNMF run that made it. The clusters are in the order of their indices. */
public record GeoRecord(List<Cluster> clusters, GeoDiagnostics diagnostics, List<String> notices) {

    String summary() {
        return String.format(
                Locale.ROOT,
                "%d patches, %d clusters, rank %d, %s after %d iterations.",
                diagnostics.patches(),
                clusters.size(),
                diagnostics.rank(),
                diagnostics.converged() ? "converged" : "stopped",
                diagnostics.objectives().size());
    }
}
