package org.esa.snap.core.gpf.ui;

import java.io.File;

public class TargetProductSelectorModel {
    public native boolean isOpenInAppSelected();

    public native File getProductDir();

    public native void setProductName(String productName);
}
