package org.esa.snap.graphbuilder.gpf.ui;

import com.bc.ceres.binding.PropertySet;
import java.util.Map;
import javax.swing.JComponent;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.ui.AppContext;

@SuppressWarnings({"checkstyle:RegexpSinglelineJava", "checkstyle:MethodName"})
public abstract class BaseOperatorUI {
    protected PropertySet propertySet;

    protected Map<String, Object> paramMap;

    protected Product[] sourceProducts;

    protected String operatorName;

    public abstract JComponent CreateOpTab(
            String operatorName, Map<String, Object> parameterMap, AppContext appContext);

    public abstract void initParameters();

    public abstract UIValidation validateParameters();

    public abstract void updateParameters();

    protected native void initializeOperatorUI(String operatorName, Map<String, Object> parameterMap);

    public native void setSourceProducts(Product[] products);
}
