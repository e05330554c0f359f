package org.snapnmf.op;

import static org.assertj.core.api.Assertions.assertThat;
import static org.snapnmf.op.ProductsInSnap.pixels;
import static org.snapnmf.op.ProductsInSnap.run;

import java.io.IOException;
import java.nio.file.Path;
import org.esa.snap.core.datamodel.Band;
import org.esa.snap.core.datamodel.Product;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.snapnmf.geo.Cluster;
import org.snapnmf.geo.Features;
import org.snapnmf.geo.GeoJob;
import org.snapnmf.geo.GeoLinks;
import org.snapnmf.geo.GeoResult;
import org.snapnmf.geo.GeoSettings;
import org.snapnmf.geo.internal.map.ClassMap;
import org.snapnmf.geo.internal.map.ClassMapJob;
import org.snapnmf.geo.internal.map.ClassMapSettings;
import org.snapnmf.op.internal.metadata.ProfileMetadata;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;
import org.snapnmf.stack.InputScale;
import org.snapnmf.stack.Roi;

class GeoInSnapTest {

    private static final String GEO = "GeoNMF";

    private final Product source = ProductsInSnap.stack();

    @TempDir
    Path folder;

    private GeoResult core(GeoSettings.Builder settings) {
        return GeoJob.plan(ProductRaster.of(source), settings.build()).run(Roi.none(), Workers.of(1), Monitor.NONE);
    }

    @Test
    void classesAndTheirRecordSurviveWritingAndReading() throws IOException {
        ClassMap expected = ClassMapJob.plan(
                        ProductRaster.of(source),
                        ClassMapSettings.of(GeoSettings.builder().build()))
                .run(Roi.none(), Workers.of(1), Monitor.NONE);
        Product reopened = ProductsInSnap.reopen(run(GEO, source), folder);

        assertThat(reopened.getBandNames()).containsExactly("class_indices");
        Band classes = reopened.getBandAt(0);
        assertThat(pixels(classes)).isEqualTo(expected.read(expected.bounds(), 0));
        assertThat(classes.getIndexCoding().getIndexNames())
                .containsExactlyElementsOf(
                        expected.clusters().stream().map(Cluster::name).toList());
        assertThat(classes.getImageInfo().getColorPaletteDef().getColors())
                .extracting(colour -> colour.getRGB() & 0xffffff)
                .containsExactlyElementsOf(
                        expected.clusters().stream().map(Cluster::rgb).toList());
        assertThat(GeoMetadata.read(reopened))
                .contains(new GeoRecord(expected.clusters(), expected.diagnostics(), expected.notices()));
        assertThat(ProfileMetadata.read(reopened).orElseThrow())
                .usingRecursiveComparison()
                .ignoringFields("bands.aliases", "bands.description")
                .isEqualTo(expected.profiles());
    }

    @Test
    void everyParameterReachesTheCore() {
        Product target = run(
                GEO,
                source,
                "mapResolution=patch",
                "inputScale=linear",
                "clusterCount=3",
                "patchSize=4",
                "features=raw",
                "rank=2",
                "featureWeight=0.2",
                "geoWeight=0.7",
                "featureNeighbours=3",
                "geoNeighbours=6",
                "geoRadius=70",
                "geoLinks=binary",
                "maxIterations=12",
                "tolerance=1e-9",
                "randomSeed=5",
                "outputFactors=true");
        GeoResult expected = core(GeoSettings.builder()
                .inputScale(InputScale.LINEAR)
                .clusterCount(3)
                .patchSize(4)
                .features(Features.RAW)
                .rank(2)
                .featureWeight(0.2)
                .geoWeight(0.7)
                .featureNeighbours(3)
                .geoNeighbours(6)
                .geoRadius(70)
                .geoLinks(GeoLinks.BINARY)
                .maxIterations(12)
                .tolerance(1e-9)
                .randomSeed(5)
                .outputFactors(true));
        assertThat(target.getBandNames()).containsExactly("class_indices", "factor_1", "factor_2");
        for (int i = 0; i < target.getNumBands(); i++) {
            assertThat(pixels(target.getBandAt(i))).isEqualTo(expected.read(expected.bounds(), i));
        }
    }

    @Test
    void aSavedModelGivesTheSameMapAndDecidesTheClasses() {
        Path model = folder.resolve("model.json");
        Band fitted =
                run(GEO, source, "clusterCount=3", "saveModelFile=" + model).getBandAt(0);
        Band applied = run(GEO, source, "modelFile=" + model).getBandAt(0);
        assertThat(pixels(applied)).isEqualTo(pixels(fitted));
        assertThat(applied.getIndexCoding().getIndexNames()).hasSize(3);
    }

    @Test
    void noDataStaysNoData() {
        for (Band band : source.getBands()) {
            band.setValidPixelExpression("X > 3");
        }
        Band classes = run(GEO, source).getBandAt(0);
        assertThat(classes.isPixelValid(2, 10)).isFalse();
        assertThat(classes.isPixelValid(3, 10)).isTrue();
    }

    @Test
    void takesTheFactorsOfAnUnfittedMoisAndKeepsItsRecord() {
        Product factors = ProductsInSnap.operator("MoIS-NMF", source, "rank=2", "outputNoise=true")
                .getTargetProduct();
        Path report = folder.resolve("report.html");
        Product map = run(GEO, factors, "clusterCount=3", "reportFile=" + report);

        assertThat(pixels(map.getBandAt(0))).containsOnly(0, 1, 2);
        assertThat(MoisMetadata.read(map).orElseThrow().signatures()).hasSize(2);
        assertThat(report).content().contains("<html");
    }
}
