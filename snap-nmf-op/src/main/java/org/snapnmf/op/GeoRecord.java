package org.snapnmf.op;

import java.util.List;
import org.snapnmf.geo.Cluster;
import org.snapnmf.geo.GeoDiagnostics;

/** What a product's metadata says of the GeoNMF run that made it. The clusters are in the order of their indices. */
public record GeoRecord(List<Cluster> clusters, GeoDiagnostics diagnostics, List<String> notices) {}
