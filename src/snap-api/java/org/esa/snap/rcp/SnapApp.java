package org.esa.snap.rcp;

import java.awt.Frame;
import org.esa.snap.core.datamodel.ProductManager;
import org.esa.snap.rcp.util.SelectionSupport;
import org.esa.snap.ui.AppContext;

public class SnapApp {
    public static native SnapApp getDefault();

    public native ProductManager getProductManager();

    public native Frame getMainFrame();

    public native void handleError(String message, Throwable t);

    public native <T> SelectionSupport<T> getSelectionSupport(Class<T> type);

    public native AppContext getAppContext();
}
