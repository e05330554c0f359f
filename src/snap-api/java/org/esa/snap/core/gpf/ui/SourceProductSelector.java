package org.esa.snap.core.gpf.ui;

import javax.swing.JComboBox;
import org.esa.snap.core.datamodel.Product;

public class SourceProductSelector {
    public native Product getSelectedProduct();

    public native JComboBox<Object> getProductNameComboBox();
}
