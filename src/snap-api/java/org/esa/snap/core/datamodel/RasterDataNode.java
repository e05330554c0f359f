package org.esa.snap.core.datamodel;

import com.bc.ceres.multilevel.MultiLevelImage;

public abstract class RasterDataNode extends DataNode {
    public native boolean isNoDataValueUsed();

    public native void setNoDataValueUsed(boolean noDataValueUsed);

    public native double getNoDataValue();

    public native void setNoDataValue(double noDataValue);

    public native String getValidPixelExpression();

    public final native double scale(double value);

    public native MultiLevelImage getSourceImage();

    public native void setImageInfo(ImageInfo imageInfo);

    public native boolean hasRasterData();

    public native boolean isSourceImageSet();

    public final native boolean isScalingApplied();
}
