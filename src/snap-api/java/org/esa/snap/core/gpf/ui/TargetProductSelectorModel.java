package org.esa.snap.core.gpf.ui;

public class TargetProductSelectorModel {
    public native boolean isOpenInAppSelected();

    public native void setProductName(String productName);
}
