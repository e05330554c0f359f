package org.snapnmf.ui.desktop;

import com.bc.ceres.core.ProgressMonitor;
import com.bc.ceres.swing.progress.ProgressMonitorSwingWorker;
import java.util.concurrent.ExecutionException;
import org.esa.snap.core.datamodel.Band;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.dataop.barithm.BandArithmetic;
import org.esa.snap.rcp.SnapApp;
import org.esa.snap.rcp.actions.window.OpenRGBImageViewAction;
import org.esa.snap.ui.product.ProductSceneImage;
import org.esa.snap.ui.product.ProductSceneView;

/** Opens the first three factors as red, green and blue, in an image window like any other of SNAP's. */
final class FactorComposite extends ProgressMonitorSwingWorker<ProductSceneImage, Void> {

    private static final String FACTOR = "factor_";

    private final Product product;

    private FactorComposite(Product product) {
        super(SnapApp.getDefault().getMainFrame(), "Creating the RGB composite");
        this.product = product;
    }

    static boolean fits(Product product) {
        return product.getBand(FACTOR + 1) != null;
    }

    static void open(Product product) {
        new FactorComposite(product).execute();
    }

    /** The square root keeps a few bright targets from taking the whole range, and unlike dB it allows a zero. */
    @Override
    protected ProductSceneImage doInBackground(ProgressMonitor monitor) {
        String[] channels = new String[3];
        int factor = 1;
        for (int channel = 0; channel < channels.length; channel++) {
            channels[channel] = "sqrt(" + BandArithmetic.getProductNodeNamePrefix(product) + FACTOR + factor + ")";
            if (product.getBand(FACTOR + (factor + 1)) != null) {
                factor++;
            }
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
