package org.esa.snap.core.gpf.ui;

import java.util.ArrayList;
import java.util.HashMap;
import javax.swing.JPanel;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.gpf.descriptor.OperatorDescriptor;
import org.esa.snap.ui.AppContext;

public class DefaultIOParametersPanel extends JPanel {
    public DefaultIOParametersPanel(
            AppContext appContext, OperatorDescriptor descriptor, TargetProductSelector targetProductSelector) {}

    public native ArrayList<SourceProductSelector> getSourceProductSelectorList();

    public native void initSourceProductSelectors();

    public native void releaseSourceProductSelectors();

    public native HashMap<String, Product> createSourceProductsMap();
}
