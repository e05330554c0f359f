package org.snapnmf.geo.internal.map;

import java.util.List;
import java.util.stream.Stream;
import org.snapnmf.geo.Cluster;
import org.snapnmf.geo.GeoDiagnostics;
import org.snapnmf.method.internal.Fact;
import org.snapnmf.method.internal.Result;
import org.snapnmf.raster.Raster;
import org.snapnmf.run.internal.Numbers;

/** GeoNMF's result on a scene, at either resolution: {@code class_indices}, and the factors if they were asked for. */
public interface ClassMap extends Result {

    /** By class index. The first call may read a bounded part of the scene. */
    List<Cluster> clusters();

    /** The first call may read a bounded part of the scene. */
    ClassProfiles profiles();

    /** Of the fit, also if the model was read from a file. */
    GeoDiagnostics diagnostics();

    /** The side of a patch, in pixels. */
    int patchSize();

    /** The raster to write. If each of its pixels is read once, {@link #clusters()} is exact on a scene of any size. */
    default Raster counted() {
        return this;
    }

    /** The headline figures of a map. */
    static List<Fact> facts(int classes, MapResolution resolution, int patchSize, GeoDiagnostics run) {
        String ground = run.georeferenced() && run.patchSpacing() > 0
                ? Numbers.significant(run.patchSpacing(), 3) + " m on the ground"
                : "";
        return facts(
                List.of(
                        new Fact("Classes", String.valueOf(classes), "one for each " + resolution.id()),
                        new Fact("Patch side", patchSize + " pixels", ground)),
                run);
    }

    /** Some headline figures, and then those of the fit. */
    static List<Fact> facts(List<Fact> first, GeoDiagnostics run) {
        return Stream.concat(
                        first.stream(),
                        Stream.of(
                                new Fact(
                                        "Patches",
                                        Numbers.count(run.patches()),
                                        Numbers.count(run.learningPatches()) + " used for learning"),
                                new Fact("Rank", String.valueOf(run.rank()), "from " + run.features() + " features"),
                                Fact.convergence(run.objectives().size(), run.converged())))
                .toList();
    }
}
