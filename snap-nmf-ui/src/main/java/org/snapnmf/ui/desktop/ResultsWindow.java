package org.snapnmf.ui.desktop;

import java.awt.BorderLayout;
import java.io.File;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.swing.JButton;
import javax.swing.SwingUtilities;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.datamodel.ProductManager;
import org.esa.snap.core.datamodel.ProductNode;
import org.esa.snap.core.util.io.SnapFileFilter;
import org.esa.snap.rcp.SnapApp;
import org.esa.snap.rcp.actions.window.OpenImageViewAction;
import org.esa.snap.rcp.util.Dialogs;
import org.esa.snap.rcp.util.SelectionSupport;
import org.esa.snap.ui.help.HelpDisplayer;
import org.openide.util.HelpCtx;
import org.openide.windows.Mode;
import org.openide.windows.TopComponent;
import org.openide.windows.WindowManager;
import org.snapnmf.op.GeoMetadata;
import org.snapnmf.op.MoisMetadata;
import org.snapnmf.run.InputException;
import org.snapnmf.run.SafeFile;
import org.snapnmf.ui.chart.Figure;
import org.snapnmf.ui.results.Findings;
import org.snapnmf.ui.results.ResultsPanel;

/** The tool window "NMF Results". It follows the selected product, and draws on that product's metadata alone. */
@SuppressWarnings("serial")
final class ResultsWindow extends TopComponent implements ProductManager.Listener {

    private static final String TITLE = "NMF Results";
    private static final String HELP_ID = "snapNmfResults";
    private static final String CLASS_BAND = "class_indices";

    private static ResultsWindow instance;

    private final JButton composite = new JButton("Open RGB Composite");
    private final JButton classes = new JButton("Open Classes");
    private final ResultsPanel panel;
    private final SelectionSupport.Handler<ProductNode> follower = (before, node) -> {
        if (node != null) {
            showProduct(node.getProduct());
        }
    };
    private Product product;

    private ResultsWindow() {
        composite.setToolTipText("Show the first three factors as red, green and blue.");
        composite.addActionListener(event -> FactorComposite.open(product));
        classes.setToolTipText("Show the classes in their colours.");
        classes.addActionListener(event -> OpenImageViewAction.openImageView(product.getBand(CLASS_BAND)));
        JButton help = new JButton("Help");
        help.addActionListener(event -> HelpDisplayer.show(HELP_ID));
        panel = new ResultsPanel(List.of(classes, composite), help, this::export);
        setName(TITLE);
        setLayout(new BorderLayout());
        add(panel.component(), BorderLayout.CENTER);
        showNothing();
    }

    /** Opens the window, at first below the images. */
    static ResultsWindow reveal() {
        if (instance == null) {
            instance = new ResultsWindow();
        }
        if (!instance.isOpened()) {
            Mode below = WindowManager.getDefault().findMode("output");
            if (below != null) {
                below.dockInto(instance);
            }
            instance.open();
        }
        instance.requestVisible();
        return instance;
    }

    void showProduct(Product selected) {
        if (selected == null || selected == product) {
            return;
        }
        product = selected;
        composite.setVisible(FactorComposite.fits(product));
        classes.setVisible(product.getBand(CLASS_BAND) != null);
        try {
            List<Findings> findings = new ArrayList<>();
            GeoMetadata.read(product).map(Findings::of).ifPresent(findings::add);
            MoisMetadata.read(product).map(Findings::of).ifPresent(findings::add);
            panel.show(product.getDisplayName(), findings);
        } catch (InputException e) {
            panel.showMessage(product.getDisplayName(), e.getMessage());
        }
    }

    private void showNothing() {
        product = null;
        composite.setVisible(false);
        classes.setVisible(false);
        panel.showMessage("", "Select a result of MoIS-NMF or GeoNMF in the Product Explorer.");
    }

    private void export(Figure figure) {
        String name = product.getName() + "_"
                + figure.title().toLowerCase(Locale.ROOT).replace(' ', '_') + ".csv";
        SnapFileFilter filter = new SnapFileFilter("CSV", ".csv", "Comma-separated values");
        File file = Dialogs.requestFileForSave("Export CSV", false, filter, ".csv", name, null, "snapnmf.lastCsvDir");
        if (file != null) {
            try {
                SafeFile.writeText(file.toPath(), figure.table().toCsv());
            } catch (UncheckedIOException e) {
                Dialogs.showError(TITLE, e.getMessage());
            }
        }
    }

    @Override
    protected void componentOpened() {
        SnapApp snap = SnapApp.getDefault();
        snap.getSelectionSupport(ProductNode.class).addHandler(follower);
        snap.getProductManager().addListener(this);
        showProduct(snap.getAppContext().getSelectedProduct());
    }

    @Override
    protected void componentClosed() {
        SnapApp snap = SnapApp.getDefault();
        snap.getSelectionSupport(ProductNode.class).removeHandler(follower);
        snap.getProductManager().removeListener(this);
        showNothing();
    }

    @Override
    public void productAdded(ProductManager.Event event) {}

    @Override
    public void productRemoved(ProductManager.Event event) {
        SwingUtilities.invokeLater(() -> {
            if (event.getProduct() == product) {
                showNothing();
            }
        });
    }

    /** SNAP's settings keep no trace of the window, so there is none to trip over once the plugin is removed. */
    @Override
    public int getPersistenceType() {
        return PERSISTENCE_NEVER;
    }

    @Override
    public HelpCtx getHelpCtx() {
        return new HelpCtx(HELP_ID);
    }
}
