package org.esa.snap.core.gpf.ui;

public class TargetProductSelector {
    public native TargetProductSelectorModel getModel();
}
