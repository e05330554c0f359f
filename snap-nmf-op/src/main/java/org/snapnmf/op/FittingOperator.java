package org.snapnmf.op;

import com.bc.ceres.core.ProgressMonitor;
import java.awt.Dimension;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.stream.Collectors;
import javax.media.jai.JAI;
import javax.media.jai.TileCache;
import org.esa.snap.core.datamodel.Band;
import org.esa.snap.core.datamodel.MetadataElement;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.gpf.Operator;
import org.esa.snap.core.gpf.OperatorException;
import org.esa.snap.core.gpf.Tile;
import org.esa.snap.core.gpf.annotations.Parameter;
import org.esa.snap.core.gpf.annotations.SourceProduct;
import org.esa.snap.core.util.SystemUtils;
import org.snapnmf.method.internal.CommonSettings;
import org.snapnmf.method.internal.Job;
import org.snapnmf.method.internal.Result;
import org.snapnmf.op.internal.Method;
import org.snapnmf.op.internal.cache.BlockCache;
import org.snapnmf.op.internal.cache.BlockSize;
import org.snapnmf.op.internal.cache.CacheBudget;
import org.snapnmf.op.internal.metadata.Elements;
import org.snapnmf.op.internal.metadata.RunRecord;
import org.snapnmf.op.internal.output.Target;
import org.snapnmf.op.internal.source.LostDates;
import org.snapnmf.op.internal.source.SourceBand;
import org.snapnmf.raster.Raster;
import org.snapnmf.report.Report;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;
import org.snapnmf.stack.InputScale;
import org.snapnmf.stack.Roi;

/**
 * The source, the parameters and the life cycle that all operators share: plan without reading a pixel, fit once before
 * any tile, then read each tile from the result.
 *
 * <p>SNAP Desktop may swallow a failure of the fit, fit again, and ask for tiles all the same. So a fit can be repeated,
 * and a tile without a result fails as the last fit did. No output is left to {@code dispose()}, which gpt may not call.
 *
 * @param <R> the method's result
 */
abstract class FittingOperator<R extends Result> extends Operator {

    /** How the notices start that ask nothing of the user. */
    private static final List<String> ROUTINE = List.of("Input scale:", "Left out by default:", "Joined the frames");

    /** Graph Builder connects only a field of this name. */
    @SourceProduct(
            alias = "source",
            description = "A product with one band for each image. Several products on one grid are taken as a stack.")
    private Product sourceProduct;

    @Parameter(
            alias = "sourceBands",
            label = "Source bands",
            description = "Band names, patterns such as Sigma0_VV_*, or a word of the names such as VV. If not set, the"
                    + " backscatter bands; GeoNMF prefers factors, and also takes other measurements.")
    private String[] sourceBandNames;

    @Parameter(
            label = "ROI mask",
            description = "The mask inside which the model is learned. It is then applied to the whole scene.")
    private String roiMaskName;

    @Parameter(
            label = "Input scale",
            defaultValue = "auto",
            description = "What the values are: intensity, amplitude, db, linear (optical data in GeoNMF), or auto to"
                    + " tell from unit, name and values.")
    private String inputScale;

    @Parameter(
            label = "Random seed",
            defaultValue = "" + CommonSettings.DEFAULT_RANDOM_SEED,
            description = "Seeds the random choices of the fit. The same seed gives the same result.")
    private long randomSeed;

    @Parameter(label = "Save model to", description = "A JSON file to write the fitted model to.")
    private File saveModelFile;

    @Parameter(
            label = "Apply model",
            description =
                    "A saved model to apply instead of fitting. It decides the bands and the settings of the fit.")
    private File modelFile;

    @Parameter(label = "Report", description = "An HTML file to write a report on the run to.")
    private File reportFile;

    private final Method method;
    private final List<String> notices = new ArrayList<>();
    private ProductRaster source;
    private Roi roi;
    private Path report;
    private Job<R> job;
    private Target target;
    private Dimension block;
    private volatile BlockCache blocks;
    private volatile RuntimeException failure;

    FittingOperator(Method method) {
        this.method = method;
    }

    /** Plans the method's job. It may run on the UI thread, and often. */
    abstract Job<R> plan(Raster bands, CommonSettings common);

    /** Adds to the operator's element in the metadata, which already has the facts and the notices. */
    void describe(R result, MetadataElement element) {}

    @Override
    public void initialize() {
        dispose();
        blocks = null;
        Refusal.guard(this::prepare);
        setTargetProduct(target.product());
    }

    private void prepare() {
        List<Product> products = products();
        source = new ProductRaster(products);
        roi = ProductRaster.roi(sourceProduct, roiMaskName);
        report = Parameters.output("reportFile", reportFile, products);
        Path save = Parameters.output("saveModelFile", saveModelFile, products);
        Path model = Parameters.path(modelFile);
        Parameters.requireDifferent("reportFile", report, "`saveModelFile`", save);
        Parameters.requireDifferent("reportFile", report, "`modelFile`", model);
        job = plan(
                LostDates.restore(method, sourceProduct, source),
                new CommonSettings(
                        Parameters.names(sourceBandNames),
                        InputScale.parse(inputScale),
                        randomSeed,
                        Optional.ofNullable(save),
                        Optional.ofNullable(model)));

        notices.clear();
        notices.addAll(source.notices());
        target = new Target(source.sources(), job.outputs(), method.suffix(), notices::add);
        int bands = job.inputBands().size() + job.outputs().size();
        block = BlockSize.of(
                source.bounds(), bands, threads(), Runtime.getRuntime().maxMemory());
        target.product().setPreferredTileSize(block);
        inheritRecords();
    }

    /** In the order of the call. GPF sorts them by their names as text, which puts sourceProduct.10 before .2. */
    private List<Product> products() {
        Comparator<Product> byNumber = Comparator.comparing(
                this::getSourceProductId,
                Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()));
        List<Product> products = new ArrayList<>(List.of(sourceProduct));
        Arrays.stream(getSourceProducts())
                .filter(product -> product != sourceProduct)
                .sorted(byNumber)
                .forEach(products::add);
        return products;
    }

    /** An operator earlier in the graph has its record only after its own fit, so this is done again then. */
    private void inheritRecords() {
        for (Method earlier : Method.values()) {
            MetadataElement element = sourceProduct.getMetadataRoot().getElement(earlier.alias());
            if (element != null && method.keepsRecordOf(earlier)) {
                Elements.replace(target.product(), element.createDeepClone());
            } else {
                Elements.remove(target.product(), earlier.alias());
            }
        }
    }

    /** This is gpt's -q, and the number of threads in SNAP Desktop's options. */
    private static int threads() {
        return Math.max(1, JAI.getDefaultInstance().getTileScheduler().getParallelism());
    }

    @Override
    public void doExecute(ProgressMonitor progress) {
        if (GraphicsEnvironment.isHeadless()) {
            fitCacheToHeap();
        }
        Runnable work = () -> blocks = SnapMonitor.run(progress, method.alias(), this::fit);
        try {
            Refusal.guard(() -> UpstreamFailure.watch(work));
        } catch (RuntimeException e) {
            failure = e;
            throw e;
        }
    }

    /** Only for gpt and scripts. In SNAP Desktop the cache is the user's setting for a whole session. */
    private void fitCacheToHeap() {
        TileCache cache = JAI.getDefaultInstance().getTileCache();
        long asked = cache.getMemoryCapacity();
        double sourceBytes = (double) Float.BYTES * source.bands().size() * source.width() * source.height();
        long capacity = CacheBudget.capacity(asked, Runtime.getRuntime().maxMemory(), sourceBytes);
        if (capacity < asked) {
            cache.setMemoryCapacity(capacity);
            log(
                    Level.INFO,
                    "A tile cache of " + (asked >> 20) + " MB would fill Java's memory, so it is set to "
                            + (capacity >> 20) + " MB. Give Java more (-Xmx) to keep it.");
        }
    }

    private BlockCache fit(Monitor monitor) {
        Workers workers = Workers.of(threads());
        double fitted = report == null ? 1 : 0.7;
        R result = job.run(roi, workers, monitor.part(0, fitted));

        List<String> allNotices = new ArrayList<>(notices);
        allNotices.addAll(result.notices());
        RunRecord run = new RunRecord(result.facts(), allNotices);
        MetadataElement element = run.toElement(method.alias());
        describe(result, element);
        inheritRecords();
        Elements.replace(target.product(), element);
        log(run);
        if (report != null) {
            Report.write(report, sourceProduct.getName(), List.of(result), workers, monitor.part(fitted, 1));
        }
        return BlockCache.ofResult(result, block, SystemUtils.getCacheDir().toPath(), workers.threads());
    }

    /** Tells a gpt user, who sees nothing but the log. */
    private void log(RunRecord run) {
        for (String notice : run.notices()) {
            log(ROUTINE.stream().anyMatch(notice::startsWith) ? Level.INFO : Level.WARNING, notice);
        }
        log(
                Level.INFO,
                run.facts().stream()
                        .map(fact -> fact.name() + ": " + fact.value())
                        .collect(Collectors.joining(", ", "", ".")));
    }

    private void log(Level level, String text) {
        getLogger().log(level, method.alias() + ": " + text);
    }

    /** With this method GPF asks for a single band, which the blocks give without computing the others again. */
    @Override
    public void computeTile(Band band, Tile tile, ProgressMonitor progress) {
        Raster result = result();
        Refusal.guard(() -> target.fill(band, tile, result));
    }

    /** With this method a graph gives each thread a tile of its own. */
    @Override
    public void computeTileStack(Map<Band, Tile> tiles, Rectangle area, ProgressMonitor progress) {
        tiles.forEach((band, tile) -> computeTile(band, tile, progress));
    }

    private Raster result() {
        Raster result = blocks;
        if (result == null) {
            throw failure != null
                    ? failure
                    : new OperatorException(method.alias() + " was asked for a tile before its fit.");
        }
        return result;
    }

    @Override
    public void dispose() {
        if (blocks != null) {
            blocks.close();
        }
        if (source != null) {
            source.sources().forEach(SourceBand::release);
        }
    }
}
