package org.esa.snap.core.util;

import org.esa.snap.core.datamodel.Band;
import org.esa.snap.core.datamodel.Product;

public class ProductUtils {
    public static native void copyMetadata(Product source, Product target);

    public static native void copyTiePointGrids(Product source, Product target);

    public static native void copyGeoCoding(Product source, Product target);

    public static native void copyVectorData(Product source, Product target);

    public static native void copyMasks(Product source, Product target);

    public static native void copyTimeInformation(Product source, Product target);

    public static native void copySpectralBandProperties(Band source, Band target);
}
