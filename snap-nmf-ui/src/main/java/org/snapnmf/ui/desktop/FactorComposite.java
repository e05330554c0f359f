package org.snapnmf.ui.desktop;

import com.bc.ceres.core.ProgressMonitor;
import com.bc.ceres.swing.progress.ProgressMonitorSwingWorker;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import org.esa.snap.core.datamodel.Band;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.dataop.barithm.BandArithmetic;
import org.esa.snap.rcp.SnapApp;
import org.esa.snap.rcp.actions.window.OpenRGBImageViewAction;
import org.esa.snap.ui.product.ProductSceneImage;
import org.esa.snap.ui.product.ProductSceneView;
import org.snapnmf.raster.internal.OutputNames;

/** Opens the first three factors as red, green and blue, in an image window like any other of SNAP's. */
final class FactorComposite extends ProgressMonitorSwingWorker<ProductSceneImage, Void> {

    private final Product product;

    private FactorComposite(Product product) {
        super(SnapApp.getDefault().getMainFrame(), "Creating the RGB composite");
        this.product = product;
    }

    static boolean fits(Product product) {
        return factor(product, 0).isPresent();
    }

    private static Optional<Band> factor(Product product, int index) {
        return ProductFindings.band(product, OutputNames.factor(index));
    }

    static void open(Product product) {
        new FactorComposite(product).execute();
    }

    /** The square root keeps a few bright targets from taking the whole range, and unlike dB it allows a zero. */
    @Override
    protected ProductSceneImage doInBackground(ProgressMonitor monitor) {
        String[] channels = new String[3];
        Band band = factor(product, 0).orElseThrow();
        for (int channel = 0; channel < channels.length; channel++) {
            band = factor(product, channel).orElse(band);
            channels[channel] = "sqrt(" + BandArithmetic.getProductNodeNamePrefix(product)
                    + BandArithmetic.createExternalName(band.getName()) + ")";
        }
        Band[] rgb = OpenRGBImageViewAction.allocateRgbBands(product, channels);
        ProductSceneImage image = new ProductSceneImage(
                product.getProductRefString() + " Factors RGB",
                rgb[0],
                rgb[1],
                rgb[2],
                SnapApp.getDefault().getAppContext().getPreferences(),
                monitor);
        image.initVectorDataCollectionLayer();
        image.initMaskCollectionLayer();
        return image;
    }

    @Override
    protected void done() {
        try {
            OpenRGBImageViewAction.openDocumentWindow(new ProductSceneView(get()));
        } catch (ExecutionException | InterruptedException e) {
            SnapApp.getDefault().handleError("The RGB composite could not be created.", e);
        }
    }
}
