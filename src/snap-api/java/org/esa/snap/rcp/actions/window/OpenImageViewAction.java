package org.esa.snap.rcp.actions.window;

import org.esa.snap.core.datamodel.RasterDataNode;

public class OpenImageViewAction {
    public static native void openImageView(RasterDataNode rasterDataNode);
}
