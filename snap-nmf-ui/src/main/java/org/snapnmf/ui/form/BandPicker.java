package org.snapnmf.ui.form;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.event.MouseEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.swing.Box;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.table.DefaultTableCellRenderer;
import javax.swing.table.TableColumn;

/** Shows a {@link BandTable}: the filter and buttons, the list, and the text that they stand for. */
final class BandPicker {

    private static final int VISIBLE_ROWS = 5;

    private final BandTable bands;
    private final JPanel panel = new JPanel(new BorderLayout(0, 4));
    private final JComboBox<String> filter = new JComboBox<>();
    private final JTextField patterns = new JTextField(10);

    /** Set while one control follows another, so that it does not answer back. */
    private boolean following;

    BandPicker(BandTable bands) {
        this.bands = bands;
        panel.add(toolbar(), BorderLayout.NORTH);
        panel.add(new JScrollPane(list()), BorderLayout.CENTER);
        patterns.putClientProperty("JTextField.placeholderText", "default bands");
        Editor.onEdit(
                patterns,
                () -> follow(() -> {
                    bands.setPatterns(patterns.getText());
                    showFilter();
                }));
        filter.addActionListener(event -> {
            if (!following) {
                bands.filter((String) filter.getSelectedItem());
            }
        });
        bands.addTableModelListener(event -> follow(() -> {
            patterns.setText(bands.patterns());
            patterns.setCaretPosition(0);
            showFilter();
        }));
        follow(this::showFilter);
    }

    JComponent component() {
        return panel;
    }

    /** The text of {@code sourceBandNames}, which the form puts in a row of its own. */
    Editor editor() {
        return new Editor(patterns, Optional.empty(), bands::patterns, bands::setPatterns);
    }

    private void follow(Runnable change) {
        if (!following) {
            following = true;
            try {
                change.run();
            } finally {
                following = false;
            }
        }
    }

    private void showFilter() {
        List<String> choices = new ArrayList<>(bands.polarisations());
        choices.add(0, BandTable.ANY_POLARISATION);
        filter.setModel(new DefaultComboBoxModel<>(choices.toArray(String[]::new)));
        filter.setSelectedItem(bands.polarisation());
        filter.setEnabled(choices.size() > 1);
    }

    private JComponent toolbar() {
        filter.setName("polarisation");
        filter.setToolTipText("Show and use the bands of one polarisation only.");
        filter.setMaximumSize(new Dimension(80, Short.MAX_VALUE));
        Box bar = Box.createHorizontalBox();
        bar.add(new JLabel("Polarisation: "));
        bar.add(filter);
        bar.add(Box.createHorizontalGlue());
        addButton(bar, "Default", "Use the bands that the operator picks by itself.", () -> bands.setPatterns(""));
        addButton(bar, "All", "Use every band in the list.", bands::tickShown);
        addButton(bar, "None", "Clear the ticks.", bands::tickNone);
        return bar;
    }

    private static void addButton(Box bar, String text, String tip, Runnable action) {
        JButton button = new JButton(text);
        button.setName(text);
        button.setToolTipText(tip);
        button.addActionListener(event -> action.run());
        bar.add(Box.createHorizontalStrut(4));
        bar.add(button);
    }

    @SuppressWarnings("serial")
    private JTable list() {
        JTable table = new JTable(bands) {
            /** For names that are longer than their column. */
            @Override
            public String getToolTipText(MouseEvent event) {
                int row = rowAtPoint(event.getPoint());
                return row < 0 ? null : "Band " + getValueAt(row, 1);
            }
        };
        table.setName("bands");
        table.setRowSelectionAllowed(false);
        table.setFillsViewportHeight(true);
        table.getTableHeader().setReorderingAllowed(false);
        table.setPreferredScrollableViewportSize(new Dimension(300, VISIBLE_ROWS * table.getRowHeight()));
        DefaultTableCellRenderer plainText = new DefaultTableCellRenderer();
        plainText.putClientProperty("html.disable", true);
        table.setDefaultRenderer(String.class, plainText);
        fixWidth(table, 0, "Use");
        fixWidth(table, 2, "2020-12-28");
        fixWidth(table, 3, "Pol.");
        fixWidth(table, 4, "intensity_db");
        return table;
    }

    private static void fixWidth(JTable table, int index, String sample) {
        TableColumn column = table.getColumnModel().getColumn(index);
        int width = table.getFontMetrics(table.getFont()).stringWidth(sample) + 18;
        column.setMinWidth(width);
        column.setMaxWidth(width);
    }
}
