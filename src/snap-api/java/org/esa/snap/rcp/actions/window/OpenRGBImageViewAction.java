package org.esa.snap.rcp.actions.window;

import org.esa.snap.core.datamodel.Band;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.rcp.windows.ProductSceneViewTopComponent;
import org.esa.snap.ui.product.ProductSceneView;

public class OpenRGBImageViewAction {
    public static native ProductSceneViewTopComponent openDocumentWindow(ProductSceneView view);

    public static native Band[] allocateRgbBands(Product product, String[] rgbaExpressions);
}
