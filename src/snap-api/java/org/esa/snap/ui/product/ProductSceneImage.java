package org.esa.snap.ui.product;

import com.bc.ceres.core.ProgressMonitor;
import org.esa.snap.core.datamodel.RasterDataNode;
import org.esa.snap.core.util.PropertyMap;

public class ProductSceneImage {
    public ProductSceneImage(
            String name,
            RasterDataNode redRaster,
            RasterDataNode greenRaster,
            RasterDataNode blueRaster,
            PropertyMap configuration,
            ProgressMonitor pm) {}

    public native void initVectorDataCollectionLayer();

    public native void initMaskCollectionLayer();
}
