package org.snapnmf.ui.desktop.internal;

import com.bc.ceres.binding.ConversionException;
import com.bc.ceres.binding.Property;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.JOptionPane;
import javax.swing.SwingUtilities;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.graphbuilder.gpf.ui.BaseOperatorUI;
import org.esa.snap.graphbuilder.gpf.ui.UIValidation;
import org.esa.snap.ui.AppContext;
import org.snapnmf.op.internal.Method;
import org.snapnmf.ui.form.ParameterForm;
import org.snapnmf.ui.form.Source;

/**
 * Carries the values of a {@link ParameterForm} to and from SNAP's parameters, through SNAP's own converters. Graph
 * Builder makes it by the name in {@code layer.xml}, and then tells it which operator it serves.
 */
public class OperatorPanel extends BaseOperatorUI {

    /** The preference from which SNAP's dialogs take their target directory. */
    private static final String LAST_SAVE_FOLDER = "last_product_save_dir";

    private Method method;
    private ParameterForm form;

    public ParameterForm form() {
        return form;
    }

    @Override
    @SuppressWarnings({"checkstyle:MethodName", "checkstyle:RegexpSinglelineJava"})
    public JComponent CreateOpTab(String operator, Map<String, Object> parameters, AppContext context) {
        method = Method.of(operator);
        form = ParameterForm.of(operator, Descriptors.captions(operator));
        if (context != null) {
            String home = System.getProperty("user.home");
            form.setFolder(() -> Path.of(context.getPreferences().getPropertyString(LAST_SAVE_FOLDER, home)));
        }
        initializeOperatorUI(operator, parameters);
        initParameters();
        setSourceProducts(sourceProducts);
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
        Optional<String> mistake = form == null ? Optional.empty() : form.mistakeInSettings();
        if (mistake.isEmpty() && !mayReplaceFiles()) {
            mistake = Optional.of("Give the model or the report another name, under Advanced.");
        }
        return mistake.map(cause -> new UIValidation(UIValidation.State.ERROR, operatorName + ": " + cause))
                .orElseGet(() -> new UIValidation(UIValidation.State.OK, ""));
    }

    /** While Graph Builder loads a graph, it blocks the UI thread and no question can be asked. It validates again later. */
    public boolean mayReplaceFiles() {
        return form == null
                || !SwingUtilities.isEventDispatchThread()
                || form.mayReplaceFiles(file -> JOptionPane.YES_OPTION
                        == JOptionPane.showConfirmDialog(
                                form.component(),
                                "The file\n" + file + "\nalready exists. May the run replace it?",
                                operatorName,
                                JOptionPane.YES_NO_OPTION));
    }

    /** Unlike SNAP's, this leaves what the user has typed. Batch processing calls it off the UI thread. */
    @Override
    public void setSourceProducts(Product[] products) {
        sourceProducts = products;
        if (form == null) {
            return;
        }
        Optional<Source> source = products == null || products.length == 0
                ? Optional.empty()
                : Optional.of(new ProductSource(method, products[0]));
        if (SwingUtilities.isEventDispatchThread()) {
            form.setSource(source);
        } else {
            SwingUtilities.invokeLater(() -> form.setSource(source));
        }
    }
}
