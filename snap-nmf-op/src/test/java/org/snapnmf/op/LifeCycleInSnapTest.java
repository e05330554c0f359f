package org.snapnmf.op;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.snapnmf.op.ProductsInSnap.operator;
import static org.snapnmf.op.ProductsInSnap.pixels;

import com.bc.ceres.core.NullProgressMonitor;
import com.bc.ceres.core.ProgressMonitor;
import java.awt.Color;
import java.awt.Dimension;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import javax.media.jai.JAI;
import javax.media.jai.TileCache;
import javax.media.jai.util.ImagingListener;
import org.esa.snap.core.datamodel.Band;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.datamodel.ProductData;
import org.esa.snap.core.gpf.Operator;
import org.esa.snap.core.gpf.OperatorCancelException;
import org.esa.snap.core.gpf.OperatorException;
import org.esa.snap.core.gpf.Tile;
import org.esa.snap.core.gpf.internal.OperatorExecutor;
import org.esa.snap.core.util.ProductUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.snapnmf.raster.Window;
import org.snapnmf.simulation.SimulatedStack;
import org.snapnmf.simulation.Speckle;

/** What GPF and SNAP Desktop do to an operator, done to all. */
class LifeCycleInSnapTest {

    private final Product source = ProductsInSnap.stack();

    @TempDir
    Path folder;

    /** Passes its source on, and counts the tiles that it is asked for. */
    public static final class Upstream extends Operator {

        private final AtomicInteger tiles = new AtomicInteger();
        private boolean failing;

        @Override
        public void initialize() {
            Product in = getSourceProduct();
            Product out = new Product("upstream", "GRD", in.getSceneRasterWidth(), in.getSceneRasterHeight());
            for (String name : in.getBandNames()) {
                ProductUtils.copyBand(name, in, out, false);
            }
            setTargetProduct(out);
        }

        @Override
        public void computeTile(Band band, Tile tile, ProgressMonitor progress) {
            if (failing) {
                throw new OperatorException("The elevation model is missing.");
            }
            tiles.incrementAndGet();
            Band original = getSourceProduct().getBand(band.getName());
            tile.setRawSamples(getSourceTile(original, tile.getRectangle()).getRawSamples());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"MoIS-NMF", "GeoNMF", "MoIS-Despeckle", "MoIS-Change"})
    void initialisingComputesNothingUpstreamAndARunEachTileOnce(String alias) {
        Upstream upstream = new Upstream();
        upstream.setSourceProduct(source);
        Product target = operator(alias, upstream.getTargetProduct()).getTargetProduct();
        assertThat(upstream.tiles).hasValue(0);

        for (Band band : target.getBands()) {
            pixels(band);
        }
        assertThat(upstream.tiles).hasValue(3 * 3 * source.getNumBands());
    }

    /** Without a tile cache, as with a stack that is wider than the cache. gpt computes all tiles, and then writes. */
    @ParameterizedTest
    @CsvSource({"MoIS-Despeckle, 128, 128", "MoIS-Change, 530, 4", "GeoNMF, 200, 64"})
    void marginsAndASecondPassComputeNoTileUpstreamAgain(String alias, int tileWidth, int tileHeight)
            throws IOException {
        Product wide = ProductsInSnap.product(new SimulatedStack(530, 520, 3, 1, 7, Speckle.gamma(4.4)));
        wide.setPreferredTileSize(tileWidth, tileHeight);
        Upstream upstream = new Upstream();
        upstream.setSourceProduct(wide);
        TileCache cache = JAI.getDefaultInstance().getTileCache();
        long usual = cache.getMemoryCapacity();
        cache.setMemoryCapacity(0);
        try {
            Operator operator = operator(alias, upstream.getTargetProduct());
            OperatorExecutor.create(operator).execute(ProgressMonitor.NULL);
            ProductsInSnap.reopen(operator.getTargetProduct(), folder);
            assertThat(operator.getTargetProduct().getPreferredTileSize()).isEqualTo(new Dimension(272, 264));
        } finally {
            cache.setMemoryCapacity(usual);
        }
        assertThat(upstream.tiles)
                .hasValue(3
                        * new Window(0, 0, 530, 520)
                                .tiles(tileWidth, tileHeight)
                                .size());
    }

    @ParameterizedTest
    @ValueSource(strings = {"MoIS-NMF", "GeoNMF", "MoIS-Despeckle", "MoIS-Change"})
    void aCancelledFitCanBeRepeatedAndShowsItsProgress(String alias) {
        Operator operator = operator(alias, source);
        List<Integer> steps = new ArrayList<>();
        ProgressMonitor progress = new NullProgressMonitor() {
            @Override
            public void worked(int work) {
                steps.add(work);
            }
        };
        progress.setCanceled(true);
        assertThatThrownBy(() -> operator.execute(progress)).isInstanceOf(OperatorCancelException.class);

        progress.setCanceled(false);
        operator.execute(progress);
        operator.doExecute(ProgressMonitor.NULL);
        Product target = operator.getTargetProduct();
        assertThat(steps).hasSizeGreaterThan(2);
        assertThat(target.getMetadataRoot().getElementNames()).containsOnlyOnce(alias);
        assertThat(pixels(target.getBandAt(0)))
                .isEqualTo(pixels(ProductsInSnap.run(alias, source).getBandAt(0)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"MoIS-NMF", "GeoNMF", "MoIS-Despeckle", "MoIS-Change"})
    void aTileAfterAFailedFitFailsWithTheFitsMessage(String alias) {
        source.addMask("nowhere", "X < 0", "", Color.RED, 0.5);
        Operator operator = operator(alias, source, "roiMaskName=nowhere");
        assertThatThrownBy(() -> operator.execute(ProgressMonitor.NULL))
                .isInstanceOf(OperatorException.class)
                .hasMessageContaining("roiMaskName");
        assertThatThrownBy(() ->
                        operator.computeTile(operator.getTargetProduct().getBandAt(0), null, ProgressMonitor.NULL))
                .isInstanceOf(OperatorException.class)
                .hasMessageContaining("roiMaskName");
    }

    @Test
    void aFailureUpstreamKeepsItsMessage() {
        Upstream upstream = new Upstream();
        upstream.failing = true;
        upstream.setSourceProduct(source);
        Operator operator = operator("MoIS-NMF", upstream.getTargetProduct());
        JAI jai = JAI.getDefaultInstance();
        ImagingListener usual = jai.getImagingListener();
        // GPF's listener for graphs does the same.
        ImagingListener silent = (message, thrown, where, isRetryable) -> false;
        jai.setImagingListener(silent);
        try {
            assertThatThrownBy(() -> operator.execute(ProgressMonitor.NULL))
                    .hasMessage("The source cannot be read: The elevation model is missing.");
            assertThat(jai.getImagingListener()).isSameAs(silent);
        } finally {
            jai.setImagingListener(usual);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "MoIS-NMF, rank=6, `rank`",
        "MoIS-NMF, sourceBandNames=nothing, Sigma0",
        "MoIS-NMF, divergence=cosine, euclidean",
        "MoIS-NMF, roiMaskName=lake, lake",
        "MoIS-NMF, modelFile=no-such-model.json, no-such-model.json",
        "MoIS-NMF, saveModelFile=no-such-folder/model.json, no-such-folder",
        "MoIS-NMF, reportFile=no-such-folder/report.html, no-such-folder",
        "MoIS-Despeckle, looks=0, `looks`",
        "MoIS-Change, baseline=future, season",
        "GeoNMF, clusterCount=256, `clusterCount`",
        "GeoNMF, sourceBandNames=nothing, Sigma0",
        "GeoNMF, reportFile=no-such-folder/report.html, no-such-folder"
    })
    void refusesWhileInitialising(String alias, String parameter, String named) {
        assertThatThrownBy(() -> operator(alias, source, parameter))
                .isInstanceOf(OperatorException.class)
                .hasMessageContaining(named);
    }

    @ParameterizedTest
    @ValueSource(strings = {"MoIS-NMF", "GeoNMF", "MoIS-Despeckle", "MoIS-Change"})
    void refusesAMultiSizeProduct(String alias) {
        source.addBand(new Band("coarse", ProductData.TYPE_FLOAT32, 45, 35));
        assertThatThrownBy(() -> operator(alias, source))
                .isInstanceOf(OperatorException.class)
                .hasMessageContaining("Resample");
    }

    @Test
    void refusesToWriteOverAFileOfTheSameRun() {
        Path file = folder.resolve("stack.dim");
        assertThatThrownBy(() -> operator("MoIS-NMF", source, "reportFile=" + file, "saveModelFile=" + file))
                .hasMessageContaining("is also `saveModelFile`");
        source.setFileLocation(file.toFile());
        assertThatThrownBy(() -> operator("MoIS-NMF", source, "saveModelFile=" + file))
                .hasMessageContaining("is also the source product");
        assertThatThrownBy(() -> operator("GeoNMF", source, "reportFile=" + file))
                .hasMessageContaining("is also the source product");
    }
}
