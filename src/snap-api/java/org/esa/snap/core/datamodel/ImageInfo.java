package org.esa.snap.core.datamodel;

public class ImageInfo {
    public ImageInfo(ColorPaletteDef colorPaletteDef) {}
}
