package org.snapnmf.ui.desktop;

import java.awt.BorderLayout;
import java.io.File;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.ExecutionException;
import javax.swing.JButton;
import javax.swing.SwingUtilities;
import javax.swing.SwingWorker;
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
import org.snapnmf.op.ProductRaster;
import org.snapnmf.op.internal.Method;
import org.snapnmf.raster.internal.OutputNames;
import org.snapnmf.run.InputException;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.SafeFile;
import org.snapnmf.ui.chart.Figure;
import org.snapnmf.ui.form.Messages;
import org.snapnmf.ui.results.Findings;
import org.snapnmf.ui.results.ResultsPanel;

/** The tool window "NMF Results". It follows the selected product, and draws on its metadata and its change bands. */
@SuppressWarnings("serial")
final class ResultsWindow extends TopComponent implements ProductManager.Listener {

    private static final String TITLE = "NMF Results";
    private static final String HELP_ID = "snapNmfResults";

    private static ResultsWindow instance;

    private final JButton composite = new JButton("Open RGB Composite");

    /** By the name of the band that each one opens. */
    private final Map<String, JButton> bandButtons = new LinkedHashMap<>();

    /** Measuring reads the whole scene, so it is done once for a product. */
    private final Map<Product, List<Findings>> measured = new WeakHashMap<>();

    private final ResultsPanel panel;
    private final SelectionSupport.Handler<ProductNode> follower = (before, node) -> {
        if (node != null) {
            showProduct(node.getProduct());
        }
    };
    private Product product;
    private Measuring measuring;

    private ResultsWindow() {
        composite.setToolTipText("Show the first three factors as red, green and blue.");
        composite.addActionListener(event -> FactorComposite.open(product));
        addBandButton(OutputNames.CLASS_INDICES, "Open Classes", "Show the classes in their colours.");
        addBandButton(OutputNames.CHANGE_CLASS, "Open Change Map", "Show what became darker or brighter.");
        addBandButton(OutputNames.CHANGE_START, "Open Change Dates", "Show the first date of each change.");
        List<JButton> imageButtons = new ArrayList<>(bandButtons.values());
        imageButtons.add(composite);
        JButton help = new JButton("Help");
        help.addActionListener(event -> HelpDisplayer.show(HELP_ID));
        panel = new ResultsPanel(imageButtons, help, this::export);
        setName(TITLE);
        setLayout(new BorderLayout());
        add(panel.component(), BorderLayout.CENTER);
        showNothing();
    }

    private void addBandButton(String band, String text, String tip) {
        JButton button = new JButton(text);
        button.setToolTipText(tip);
        button.addActionListener(
                event -> ProductFindings.band(product, band).ifPresent(OpenImageViewAction::openImageView));
        bandButtons.put(band, button);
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
        stopMeasuring();
        product = selected;
        composite.setVisible(FactorComposite.fits(product));
        bandButtons.forEach((band, button) ->
                button.setVisible(ProductFindings.band(product, band).isPresent()));
        try {
            List<Findings> findings = measured.getOrDefault(product, ProductFindings.recorded(product));
            panel.show(product.getDisplayName(), findings);
            List<String> dates = ProductFindings.changeDates(product);
            if (!dates.isEmpty() && !measured.containsKey(product)) {
                measuring = new Measuring(findings, dates);
                measuring.execute();
            }
        } catch (InputException e) {
            panel.showMessage(product.getDisplayName(), e.getMessage());
        }
    }

    private void showNothing() {
        stopMeasuring();
        product = null;
        composite.setVisible(false);
        bandButtons.values().forEach(button -> button.setVisible(false));
        panel.showMessage("", "Select a result of a SNAP-NMF operator in the Product Explorer.");
    }

    private void stopMeasuring() {
        Measuring stopped = measuring;
        measuring = null;
        if (stopped != null) {
            stopped.cancel(false);
        }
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

    /** Measures a change map off the UI thread. It is never interrupted, which would close the product's files. */
    private final class Measuring extends SwingWorker<List<Findings>, String> implements Monitor {

        private final Product changes = product;
        private final List<Findings> runs;
        private final List<String> dates;

        Measuring(List<Findings> recorded, List<String> dates) {
            runs = new ArrayList<>(recorded);
            this.dates = dates;
        }

        /** A graph can lose the record of the run and keep its bands. */
        @Override
        protected List<Findings> doInBackground() {
            if (runs.isEmpty() || !runs.get(0).method().equals(Method.CHANGE_ALIAS)) {
                runs.add(0, new Findings(Method.CHANGE_ALIAS, List.of(), List.of()));
            }
            runs.set(0, runs.get(0).withChanges(ProductRaster.of(changes), dates, this));
            return runs;
        }

        @Override
        public void progress(String step, double fraction) {
            publish(step + ": " + (int) (100 * fraction) + "%");
        }

        @Override
        protected void process(List<String> texts) {
            if (!isDone()) {
                panel.showMessage(changes.getDisplayName(), texts.get(texts.size() - 1));
            }
        }

        @Override
        protected void done() {
            try {
                if (measuring == this) {
                    measured.put(changes, get());
                    panel.show(changes.getDisplayName(), runs);
                }
            } catch (ExecutionException | InterruptedException e) {
                String cause = Messages.forUser(e).orElse("The change map cannot be read: " + e.getCause());
                panel.showMessage(changes.getDisplayName(), cause);
            }
        }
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
