package org.snapnmf.op;

import static org.assertj.core.api.Assertions.assertThat;
import static org.snapnmf.op.ProductsInSnap.HEIGHT;
import static org.snapnmf.op.ProductsInSnap.STACK;
import static org.snapnmf.op.ProductsInSnap.WIDTH;
import static org.snapnmf.op.ProductsInSnap.assertSame;
import static org.snapnmf.op.ProductsInSnap.pixels;
import static org.snapnmf.op.ProductsInSnap.run;

import java.awt.Color;
import java.io.IOException;
import java.nio.file.Path;
import java.text.ParseException;
import java.util.Arrays;
import java.util.Map;
import org.esa.snap.core.datamodel.Band;
import org.esa.snap.core.datamodel.MetadataElement;
import org.esa.snap.core.datamodel.PixelPos;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.datamodel.ProductData;
import org.esa.snap.core.datamodel.TiePointGeoCoding;
import org.esa.snap.core.datamodel.TiePointGrid;
import org.esa.snap.core.gpf.GPF;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.snapnmf.mois.Divergence;
import org.snapnmf.mois.MoisJob;
import org.snapnmf.mois.MoisResult;
import org.snapnmf.mois.MoisSettings;
import org.snapnmf.mois.ShapeEstimator;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;
import org.snapnmf.stack.InputScale;
import org.snapnmf.stack.Roi;

class MoisInSnapTest {

    private static final String MOIS = "MoIS-NMF";

    private final Product source = ProductsInSnap.stack();

    @TempDir
    Path folder;

    private static MoisResult core(MoisSettings.Builder settings) {
        return MoisJob.plan(STACK, settings.build()).run(Roi.none(), Workers.of(1), Monitor.NONE);
    }

    @Test
    void theDefaultsAreThoseOfTheCore() {
        assertSame(run(MOIS, source), core(MoisSettings.builder()));
        assertSame(
                run(MOIS, source, "divergence=kl"), core(MoisSettings.builder().divergence(Divergence.KL)));
    }

    @Test
    void everyParameterReachesTheCore() {
        Product target = run(
                MOIS,
                source,
                "inputScale=amplitude",
                "rank=2",
                "despeckle=true",
                "mixtureComponents=3",
                "shapeEstimator=paper",
                "sampleSize=2000",
                "maxIterations=9",
                "tolerance=1e-9",
                "randomSeed=5",
                "outputReconstruction=true",
                "outputNoise=true",
                "outputChange=true");
        assertSame(
                target,
                core(MoisSettings.builder()
                        .inputScale(InputScale.AMPLITUDE)
                        .rank(2)
                        .despeckle(true)
                        .mixtureComponents(3)
                        .shapeEstimator(ShapeEstimator.PAPER)
                        .sampleSize(2000)
                        .maxIterations(9)
                        .tolerance(1e-9)
                        .randomSeed(5)
                        .outputReconstruction(true)
                        .outputNoise(true)
                        .outputChange(true)));
    }

    @Test
    void theRecordSurvivesWritingAndReading() throws IOException {
        Product reopened = ProductsInSnap.reopen(GPF.createProduct(MOIS, Map.of("rank", "2"), source), folder);
        MoisRecord expected = MoisRecord.of(core(MoisSettings.builder().rank(2)));
        assertThat(MoisMetadata.read(reopened).orElseThrow())
                .usingRecursiveComparison()
                .ignoringFields("notices")
                .isEqualTo(expected);
        assertThat(MoisMetadata.read(reopened).orElseThrow().notices()).anyMatch(text -> text.contains("intensity"));

        MetadataElement element = reopened.getMetadataRoot().getElement(MOIS);
        element.removeElement(element.getElement("Mixture"));
        assertThat(MoisMetadata.read(reopened)).isEmpty();
        assertThat(MoisMetadata.read(source)).isEmpty();
    }

    @Test
    void theRecordOfAnEarlierRunIsNotInherited() {
        Product first = run(MOIS, source, "outputReconstruction=true");
        assertThat(MoisMetadata.read(ProductsInSnap.operator(MOIS, first).getTargetProduct()))
                .isEmpty();
    }

    @Test
    void theTargetKeepsPlaceTimeMasksAndMetadata() throws ParseException {
        TiePointGrid latitude = new TiePointGrid("latitude", 2, 2, 0, 0, WIDTH, HEIGHT, new float[] {51, 51, 50, 50});
        TiePointGrid longitude = new TiePointGrid("longitude", 2, 2, 0, 0, WIDTH, HEIGHT, new float[] {3, 4, 3, 4});
        source.addTiePointGrid(latitude);
        source.addTiePointGrid(longitude);
        source.setSceneGeoCoding(new TiePointGeoCoding(latitude, longitude));
        source.setStartTime(ProductData.UTC.parse("01-JAN-2020 05:00:00"));
        source.getMetadataRoot().addElement(new MetadataElement("Slave_Metadata"));
        source.addMask("west", "X < 40", "", Color.RED, 0.5);

        Product target = run(MOIS, source);
        PixelPos pixel = new PixelPos(20, 30);
        assertThat(target.getSceneGeoCoding().getGeoPos(pixel, null))
                .isEqualTo(source.getSceneGeoCoding().getGeoPos(pixel, null));
        assertThat(target.getTiePointGridNames()).containsExactly("latitude", "longitude");
        assertThat(target.getStartTime().format()).startsWith("01-JAN-2020 05:00:00");
        assertThat(target.getMetadataRoot().getElementNames()).contains("Slave_Metadata");
        assertThat(target.getMaskGroup().getNodeNames()).contains("west");
    }

    @Test
    void reconstructionsKeepNameUnitAndNoDataValue() {
        for (Band band : source.getBands()) {
            band.setPixelFloat(0, 0, -9999);
            band.setNoDataValue(-9999);
            band.setNoDataValueUsed(true);
        }
        source.getBandAt(2).setPixelFloat(1, 0, -9999);
        Product target = run(MOIS, source, "outputReconstruction=true");

        Band factor = target.getBandAt(0);
        assertThat(factor.isPixelValid(0, 0)).isFalse();
        assertThat(factor.isPixelValid(1, 0)).isTrue();
        Band despeckled = target.getBand(source.getBandAt(1).getName());
        assertThat(despeckled.getUnit()).isEqualTo("intensity");
        assertThat(pixels(despeckled)[0]).isEqualTo(-9999);
        assertThat(despeckled.isPixelValid(0, 0)).isFalse();
        assertThat(pixels(despeckled)[1]).isPositive();
    }

    @Test
    void theModelIsLearnedInsideTheMaskAlone() {
        source.addMask("west", "X < 40", "", Color.RED, 0.5);
        Product target = run(MOIS, source, "roiMaskName=west");
        assertThat(MoisMetadata.read(target).orElseThrow().diagnostics().samplePixels())
                .isEqualTo(40 * HEIGHT);
        assertThat(target.getBandAt(0).isPixelValid(WIDTH - 1, 0)).isTrue();
    }

    @Test
    void aSavedModelGivesTheSameBitsOnASubsetWithItsBandsReversed() {
        Path model = folder.resolve("model.json");
        float[] whole =
                pixels(run(MOIS, source, "rank=2", "saveModelFile=" + model).getBand("factor_2"));

        int rows = 20;
        Product part = new Product("part", "GRD", WIDTH, rows);
        for (int i = source.getNumBands() - 1; i >= 0; i--) {
            Band band = source.getBandAt(i);
            part.addBand(band.getName(), ProductData.TYPE_FLOAT32)
                    .setRasterData(ProductData.createInstance(Arrays.copyOf(pixels(band), WIDTH * rows)));
        }
        Product applied = run(MOIS, part, "modelFile=" + model);
        assertThat(applied.getBandNames()).containsExactly("factor_1", "factor_2");
        assertThat(pixels(applied.getBand("factor_2"))).isEqualTo(Arrays.copyOf(whole, WIDTH * rows));
    }

    @Test
    void writesTheReport() {
        Path report = folder.resolve("report.html");
        run(MOIS, source, "reportFile=" + report);
        assertThat(report).content().contains("<html", "stack");
    }
}
