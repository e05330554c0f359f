package org.esa.snap.core.dataop.barithm;

import org.esa.snap.core.datamodel.Product;

public class BandArithmetic {
    public static native String getProductNodeNamePrefix(Product product);

    public static native String createExternalName(String name);
}
