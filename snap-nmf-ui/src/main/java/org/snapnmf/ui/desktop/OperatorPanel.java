package org.snapnmf.ui.desktop;

import com.bc.ceres.binding.ConversionException;
import com.bc.ceres.binding.Property;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.SwingUtilities;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.graphbuilder.gpf.ui.BaseOperatorUI;
import org.esa.snap.graphbuilder.gpf.ui.UIValidation;
import org.esa.snap.ui.AppContext;
import org.snapnmf.ui.form.ParameterForm;
import org.snapnmf.ui.form.Source;

/** Carries the values of a {@link ParameterForm} to and from SNAP's parameters, through SNAP's own converters. */
abstract class OperatorPanel extends BaseOperatorUI {

    private final ParameterForm form;

    OperatorPanel(ParameterForm form) {
        this.form = form;
    }

    ParameterForm form() {
        return form;
    }

    @Override
    @SuppressWarnings({"checkstyle:MethodName", "checkstyle:RegexpSinglelineJava"})
    public JComponent CreateOpTab(String operator, Map<String, Object> parameters, AppContext context) {
        initializeOperatorUI(operator, parameters);
        initParameters();
        return form.component();
    }

    @Override
    public void initParameters() {
        Map<String, String> texts = new HashMap<>();
        for (Property property : propertySet.getProperties()) {
            if (paramMap.get(property.getName()) != null) {
                texts.put(property.getName(), property.getValueAsText());
            }
        }
        form.setValues(texts);
    }

    @Override
    public void updateParameters() {
        form.values().forEach((name, text) -> {
            if (text.isEmpty()) {
                paramMap.remove(name);
            } else {
                paramMap.put(name, parse(name, text));
            }
        });
    }

    /** A text that is no value leaves the last one in place. The form shows the mistake, and no run starts. */
    private Object parse(String name, String text) {
        try {
            return propertySet.getDescriptor(name).getConverter(true).parse(text);
        } catch (ConversionException e) {
            return paramMap.get(name);
        }
    }

    /**
     * Graph Builder passes on a new source only after this has succeeded, so a mistake that depends on the old source
     * must not count. The operator reports those itself, a moment later.
     */
    @Override
    public UIValidation validateParameters() {
        return form.mistakeInSettings()
                .map(mistake -> new UIValidation(UIValidation.State.ERROR, operatorName + ": " + mistake))
                .orElseGet(() -> new UIValidation(UIValidation.State.OK, ""));
    }

    /** Unlike SNAP's, this leaves what the user has typed. Batch processing calls it off the UI thread. */
    @Override
    public void setSourceProducts(Product[] products) {
        sourceProducts = products;
        Optional<Source> source = products == null || products.length == 0
                ? Optional.empty()
                : Optional.of(new ProductSource(products[0]));
        if (SwingUtilities.isEventDispatchThread()) {
            form.setSource(source);
        } else {
            SwingUtilities.invokeLater(() -> form.setSource(source));
        }
    }
}
