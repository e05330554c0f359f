package org.esa.snap.core.datamodel;

import com.bc.ceres.multilevel.MultiLevelImage;
import java.awt.Color;
import java.awt.Dimension;
import java.io.File;

public class Product extends ProductNode {
    public Product(String name, String type, int sceneRasterWidth, int sceneRasterHeight) {}

    public native String getProductType();

    public native File getFileLocation();

    public final native int getSceneRasterWidth();

    public final native int getSceneRasterHeight();

    public native boolean isMultiSize();

    public native GeoCoding getSceneGeoCoding();

    public native Band[] getBands();

    public native Band getBand(String name);

    public native Band addBand(String bandName, int dataType);

    public native ProductNodeGroup<Mask> getMaskGroup();

    public native MultiLevelImage getMaskImage(String expression, RasterDataNode associatedRaster);

    public native ProductNodeGroup<IndexCoding> getIndexCodingGroup();

    public native MetadataElement getMetadataRoot();

    public native ProductData.UTC getStartTime();

    public native void setPreferredTileSize(Dimension preferredTileSize);

    public native ProductNodeGroup<FlagCoding> getFlagCodingGroup();

    public native Mask addMask(
            String maskName, String expression, String description, Color color, double transparency);
}
