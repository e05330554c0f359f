package org.esa.snap.ui;

import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.datamodel.ProductManager;
import org.esa.snap.core.util.PropertyMap;

public interface AppContext {
    Product getSelectedProduct();

    PropertyMap getPreferences();

    ProductManager getProductManager();
}
