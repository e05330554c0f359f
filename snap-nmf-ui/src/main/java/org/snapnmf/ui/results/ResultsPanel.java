package org.snapnmf.ui.results;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.util.List;
import java.util.function.Consumer;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JTabbedPane;
import javax.swing.SwingConstants;
import org.snapnmf.ui.chart.Charts;
import org.snapnmf.ui.chart.Figure;
import org.snapnmf.ui.form.Note;

/**
 * The content of the results window: the product's name and the buttons, above the charts and the summary.
 *
 * <p>Internal: public only because other packages of SNAP-NMF use it.
 */
public final class ResultsPanel {

    /** Width over height from which the charts stand in one row. */
    private static final double WIDE = 2;

    /** The first chart of a run says the most, and is this much wider than the others. */
    private static final double FIRST_WIDTH = 1.6;

    private final JPanel panel = new JPanel(new BorderLayout());
    private final JPanel body = new JPanel(new BorderLayout());
    private final JLabel title = new JLabel();
    private final JButton export = new JButton("Export CSV");
    private final JPopupMenu exportMenu = new JPopupMenu();
    private final Consumer<Figure> exporter;

    public ResultsPanel(List<JButton> imageButtons, JButton help, Consumer<Figure> exporter) {
        this.exporter = exporter;
        title.putClientProperty("html.disable", true);
        export.setName("export");
        export.setToolTipText("Save the numbers of a chart.");
        export.setComponentPopupMenu(exportMenu);
        export.addActionListener(event -> exportMenu.show(export, 0, export.getHeight()));
        JPanel buttons = new JPanel(new FlowLayout(FlowLayout.RIGHT, 4, 0));
        imageButtons.forEach(buttons::add);
        buttons.add(export);
        buttons.add(help);
        JPanel header = new JPanel(new BorderLayout());
        header.setBorder(BorderFactory.createEmptyBorder(3, 6, 3, 0));
        header.add(title, BorderLayout.CENTER);
        header.add(buttons, BorderLayout.EAST);
        panel.add(header, BorderLayout.NORTH);
        panel.add(body, BorderLayout.CENTER);
    }

    public JComponent component() {
        return panel;
    }

    /** A map made from factors has the findings of several runs, and gets a tab for each. */
    public void show(String productName, List<Findings> runs) {
        if (runs.isEmpty()) {
            showMessage(productName, "This product has no record of a SNAP-NMF run in its metadata.");
            return;
        }
        exportMenu.removeAll();
        for (Findings run : runs) {
            for (Figure figure : run.figures()) {
                String name = (runs.size() > 1 ? run.method() + ": " : "") + figure.title() + "...";
                exportMenu.add(name).addActionListener(event -> exporter.accept(figure));
            }
        }
        setContent(productName, runs.size() == 1 ? view(runs.get(0)) : tabs(runs));
    }

    public void showMessage(String productName, String message) {
        exportMenu.removeAll();
        JLabel label = new JLabel(message, SwingConstants.CENTER);
        label.setName("message");
        setContent(productName, label);
    }

    private void setContent(String productName, JComponent content) {
        title.setText(productName);
        export.setEnabled(exportMenu.getComponentCount() > 0);
        body.removeAll();
        body.add(content, BorderLayout.CENTER);
        body.revalidate();
        body.repaint();
    }

    private static JComponent tabs(List<Findings> runs) {
        JTabbedPane tabs = new JTabbedPane(SwingConstants.LEFT);
        runs.forEach(run -> tabs.addTab(run.method(), view(run)));
        return tabs;
    }

    private static JComponent view(Findings run) {
        JPanel grid = new JPanel(new GridBagLayout());
        run.figures().forEach(figure -> grid.add(Charts.panel(figure.chart())));
        Note summary = new Note("summary", 1);
        summary.show(String.join("\n", run.summary()), false);
        grid.add(summary.component());
        arrange(grid, grid.getComponentCount());
        grid.addComponentListener(new ComponentAdapter() {
            @Override
            public void componentResized(ComponentEvent event) {
                int columns = grid.getWidth() >= WIDE * grid.getHeight() ? grid.getComponentCount() : 2;
                arrange(grid, grid.getWidth() < grid.getHeight() / WIDE ? 1 : columns);
            }
        });
        return grid;
    }

    private static void arrange(JPanel grid, int columns) {
        for (int index = 0; index < grid.getComponentCount(); index++) {
            Component part = grid.getComponent(index);
            // With no size of their own, the parts share the room by their weights alone.
            part.setPreferredSize(new Dimension());
            part.setMinimumSize(new Dimension());
            GridBagConstraints cell = new GridBagConstraints();
            cell.gridx = index % columns;
            cell.gridy = index / columns;
            cell.weightx = cell.gridx == 0 ? FIRST_WIDTH : 1;
            cell.weighty = 1;
            cell.fill = GridBagConstraints.BOTH;
            cell.insets = new Insets(1, 1, 1, 1);
            ((GridBagLayout) grid.getLayout()).setConstraints(part, cell);
        }
        grid.revalidate();
    }
}
