package org.snapnmf.ui.desktop;

import com.bc.ceres.core.ProgressMonitor;
import com.bc.ceres.swing.progress.ProgressMonitorSwingWorker;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import javax.swing.JOptionPane;
import javax.swing.JTabbedPane;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.gpf.GPF;
import org.esa.snap.core.gpf.Operator;
import org.esa.snap.core.gpf.OperatorCancelException;
import org.esa.snap.core.gpf.descriptor.OperatorDescriptor;
import org.esa.snap.core.gpf.ui.DefaultIOParametersPanel;
import org.esa.snap.core.gpf.ui.OperatorMenu;
import org.esa.snap.core.gpf.ui.OperatorParameterSupport;
import org.esa.snap.core.gpf.ui.ParameterUpdater;
import org.esa.snap.core.gpf.ui.SingleTargetProductDialog;
import org.esa.snap.core.gpf.ui.SourceProductSelector;
import org.esa.snap.core.gpf.ui.TargetProductSelectorModel;
import org.esa.snap.rcp.SnapApp;
import org.snapnmf.op.internal.Method;
import org.snapnmf.ui.desktop.internal.Descriptors;
import org.snapnmf.ui.desktop.internal.OperatorPanel;
import org.snapnmf.ui.form.Messages;
import org.snapnmf.ui.form.Note;

/**
 * SNAP's usual source and target selection around an {@link OperatorPanel}. SNAP's ready-made dialogs go through
 * {@code GPF.createProduct}, which hides a failed or cancelled fit and hands out an empty product. This one runs the
 * fit itself, and makes no product unless it succeeds.
 */
final class OperatorDialog extends SingleTargetProductDialog {

    private final String alias;
    private final String suffix;
    private final OperatorPanel panel = new OperatorPanel();
    private final OperatorParameterSupport parameters;
    private final DefaultIOParametersPanel io;
    private final SourceProductSelector source;
    private final JTabbedPane tabs = new JTabbedPane();

    OperatorDialog(Method method, String title, String helpId) {
        super(SnapApp.getDefault().getAppContext(), title, helpId);
        alias = method.alias();
        suffix = method.suffix();
        OperatorDescriptor descriptor = Descriptors.of(alias);
        parameters = new OperatorParameterSupport(descriptor, null, null, new ParameterFile());
        io = new DefaultIOParametersPanel(getAppContext(), descriptor, getTargetProductSelector());
        source = io.getSourceProductSelectorList().get(0);
        source.getProductNameComboBox().addActionListener(event -> sourceChosen());
        tabs.add("I/O Parameters", io);
        tabs.add("Processing Parameters", panel.CreateOpTab(alias, parameters.getParameterMap(), getAppContext()));
        TargetProductSelectorModel target = getTargetProductSelector().getModel();
        // The form's last line names the files, which follow the target directory on the other tab.
        tabs.addChangeListener(event -> showSource());
        panel.form().setFolder(() -> target.getProductDir().toPath());
        setContent(tabs);
        getJDialog()
                .setJMenuBar(new OperatorMenu(getJDialog(), descriptor, parameters, getAppContext(), helpId)
                        .createDefaultMenu());
        getJDialog().addWindowListener(new WindowAdapter() {
            /** The user may have drawn a mask or added a band meanwhile. */
            @Override
            public void windowActivated(WindowEvent event) {
                showSource();
            }
        });
    }

    @Override
    public int show() {
        if (!getJDialog().isVisible()) {
            io.initSourceProductSelectors();
        }
        return super.show();
    }

    @Override
    public void hide() {
        io.releaseSourceProductSelectors();
        panel.setSourceProducts(new Product[0]);
        super.hide();
    }

    private void sourceChosen() {
        Product product = source.getSelectedProduct();
        if (product != null) {
            getTargetProductSelector().getModel().setProductName(product.getName() + suffix);
        }
        showSource();
    }

    private void showSource() {
        Product product = source.getSelectedProduct();
        panel.setSourceProducts(product == null ? new Product[0] : new Product[] {product});
    }

    @Override
    protected boolean canApply() {
        if (source.getSelectedProduct() == null) {
            tabs.setSelectedComponent(io);
            showMistake("Choose a source product.");
            return false;
        }
        Optional<String> mistake = panel.form().mistake();
        if (mistake.isPresent()) {
            tabs.setSelectedComponent(panel.form().component());
            showMistake(mistake.get());
            return false;
        }
        return super.canApply() && panel.mayReplaceFiles();
    }

    @Override
    protected Product createTargetProduct() throws ExecutionException, InterruptedException {
        panel.updateParameters();
        Operator operator = GPF.getDefaultInstance()
                .createOperator(alias, parameters.getParameterMap(), io.createSourceProductsMap(), null);
        Product target = operator.getTargetProduct();
        Fit fit = new Fit(operator);
        fit.executeWithBlocking();
        fit.get();
        return target;
    }

    @Override
    protected void handleInitialisationError(Throwable thrown) {
        Throwable failure = thrown instanceof ExecutionException ? thrown.getCause() : thrown;
        if (!(failure instanceof OperatorCancelException)) {
            Messages.forUser(failure)
                    .ifPresentOrElse(this::showMistake, () -> super.handleInitialisationError(failure));
        }
    }

    /** SNAP calls this once the result is saved or open. */
    @Override
    public void showSuppressibleInformationDialog(String message, String preference) {
        Product[] open = getAppContext().getProductManager().getProducts();
        if (getTargetProductSelector().getModel().isOpenInAppSelected() && open.length > 0) {
            ResultsWindow.reveal().showProduct(open[open.length - 1]);
        }
        super.showSuppressibleInformationDialog(message, preference);
    }

    private void showMistake(String message) {
        Note note = new Note("mistake", 5);
        note.show(Descriptors.captions(alias).relabel(message), false);
        JOptionPane.showMessageDialog(getJDialog(), note.component(), getTitle(), JOptionPane.ERROR_MESSAGE);
    }

    private final class Fit extends ProgressMonitorSwingWorker<Void, Void> {

        private final Operator operator;

        Fit(Operator operator) {
            super(getJDialog(), getTitle());
            this.operator = operator;
        }

        @Override
        protected Void doInBackground(ProgressMonitor monitor) {
            operator.execute(monitor);
            return null;
        }
    }

    /** Serves Load, Save and Display Parameters in the dialog's File menu. */
    @SuppressWarnings("checkstyle:RegexpSinglelineJava")
    private final class ParameterFile implements ParameterUpdater {

        @Override
        public void handleParameterSaveRequest(Map<String, Object> values) {
            panel.updateParameters();
        }

        @Override
        public void handleParameterLoadRequest(Map<String, Object> values) {
            panel.initParameters();
        }
    }
}
