package org.esa.snap.core.gpf.ui;

import org.esa.snap.core.datamodel.Product;
import org.esa.snap.ui.AppContext;
import org.esa.snap.ui.ModelessDialog;

public abstract class SingleTargetProductDialog extends ModelessDialog {
    protected SingleTargetProductDialog(AppContext appContext, String title, String helpID) {}

    public native AppContext getAppContext();

    public native TargetProductSelector getTargetProductSelector();

    protected native void handleInitialisationError(Throwable t);

    protected native boolean canApply();

    public native void showSuppressibleInformationDialog(String infoMessage, String propertyName);

    protected abstract Product createTargetProduct() throws Exception;
}
