package org.snapnmf.bench.experiments;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.snapnmf.cli.geotiff.GeoTiffRaster;
import org.snapnmf.geo.GeoSettings;
import org.snapnmf.geo.internal.map.ClassMapJob;
import org.snapnmf.geo.internal.map.ClassMapSettings;
import org.snapnmf.geo.internal.map.MapResolution;
import org.snapnmf.raster.Raster;
import org.snapnmf.run.Monitor;
import org.snapnmf.score.Agreement;
import org.snapnmf.stack.Roi;

/** GeoNMF's maps beside SNAP's K-means. */
final class ClassMaps implements Experiment {

    private static final String OURS = "GeoNMF";
    private static final String PATCHES = "GeoNMF, patches";

    @Override
    public String id() {
        return "maps";
    }

    @Override
    public void run(Study study, Page page) {
        page.heading(3, "Land cover");
        page.paragraph("""
                Maps are scored per labelled pixel, after the best match of clusters to classes. Each column names the
                patch size and the number of clusters. SNAP's `KMeansClusterAnalysis` gets radar in dB, alone and after
                its multi-temporal filter. Where one class fills most of a scene, accuracy says little.""");
        Scores nmi = new Scores();
        Scores accuracy = new Scores();
        for (LabelledScene scene : LabelledScene.ALL) {
            scene.set().open(study, page).ifPresent(files -> {
                String column = scene.id() + " (" + scene.patchSize() + ", " + scene.clusters() + ")";
                try (files;
                        GeoTiffRaster labels = files.openAligned(scene.set().labelFile(study))) {
                    map(scene, files, study, page, (method, map) -> {
                        Agreement agreement = Agreement.of(map, labels, Set.of(0), study.workers(), Monitor.NONE);
                        nmi.add(method, column, agreement.normalisedMutualInformation());
                        accuracy.add(method, column, agreement.accuracy());
                    });
                }
                if (study.snapHome() != null) {
                    page.headline(
                            "Map `" + scene.id() + "`: nMI",
                            nmi.byScore(OURS, column, rival -> !rival.equals(PATCHES)));
                }
            });
        }
        nmi.writeTo(page, "nMI", 3);
        accuracy.writeTo(page, "Accuracy", 3);
    }

    private static void map(
            LabelledScene scene, Raster files, Study study, Page page, BiConsumer<String, Raster> score) {
        Map<String, Cube> inputs = new LinkedHashMap<>();
        if (scene.set() == DataSet.FLEVOLAND || scene.set() == DataSet.RICE) {
            Cube stack = scene.set().stack(study, page).orElseThrow();
            inputs.put("SNAP's K-means", stack.decibels());
            Despeckler.snapDefault(study, page)
                    .ifPresent(filter -> inputs.put(
                            "SNAP's filter and K-means",
                            filter.apply(List.of(stack)).get(0).decibels()));
        } else {
            inputs.put("SNAP's K-means", Cube.of(files));
        }
        List<String> names = List.copyOf(inputs.keySet());
        for (long seed : study.seeds()) {
            String parameters =
                    "<clusterCount>" + scene.clusters() + "</clusterCount><randomSeed>" + seed + "</randomSeed>";
            study.snap("KMeansClusterAnalysis", parameters, page).ifPresent(tool -> {
                List<Cube> maps = tool.apply(List.copyOf(inputs.values()));
                IntStream.range(0, maps.size())
                        .forEach(i -> score.accept(names.get(i), maps.get(i).raster()));
            });
            GeoSettings geo = GeoSettings.builder()
                    .patchSize(scene.patchSize())
                    .clusterCount(scene.clusters())
                    .randomSeed(seed)
                    .build();
            for (MapResolution resolution : List.of(MapResolution.PATCH, MapResolution.PIXEL)) {
                ClassMapSettings settings = new ClassMapSettings(geo, resolution, Optional.empty(), Optional.empty());
                score.accept(
                        resolution == MapResolution.PIXEL ? OURS : PATCHES,
                        ClassMapJob.plan(files, settings).run(Roi.none(), study.workers(), Monitor.NONE));
            }
        }
    }
}
