package org.snapnmf.ui.form;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.awt.Rectangle;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.Scrollable;

/** Rows of a label and a control. In a scroll pane it follows the width, and one row takes the spare height. */
@SuppressWarnings("serial")
final class FieldGrid extends JPanel implements Scrollable {

    private static final int SCROLL_STEP = 16;
    private static final int WIDTH_IN_DIALOG = 520;

    private int rows;

    FieldGrid() {
        super(new GridBagLayout());
    }

    /** Adds a control that fills the width, or keeps its own width and leaves the rest to what stands beside it. */
    JComponent addRow(JLabel label, JComponent control, JComponent beside, boolean wide) {
        JPanel row = new JPanel(new BorderLayout());
        row.add(control, wide ? BorderLayout.CENTER : BorderLayout.WEST);
        row.add(beside, wide ? BorderLayout.EAST : BorderLayout.CENTER);
        add(label, cell(0));
        add(row, cell(1));
        rows++;
        return row;
    }

    /** Adds a component across both columns. */
    void addAcross(JComponent component, boolean tall) {
        GridBagConstraints cell = cell(0);
        cell.gridwidth = 2;
        cell.weighty = tall ? 1 : 0;
        cell.fill = GridBagConstraints.BOTH;
        add(component, cell);
        rows++;
    }

    private GridBagConstraints cell(int column) {
        GridBagConstraints cell = new GridBagConstraints();
        cell.gridx = column;
        cell.gridy = rows;
        cell.weightx = column;
        cell.fill = GridBagConstraints.HORIZONTAL;
        cell.insets = new Insets(2, 4, 2, 4);
        return cell;
    }

    @Override
    public Dimension getPreferredScrollableViewportSize() {
        return new Dimension(WIDTH_IN_DIALOG, getPreferredSize().height);
    }

    @Override
    public int getScrollableUnitIncrement(Rectangle visible, int orientation, int direction) {
        return SCROLL_STEP;
    }

    @Override
    public int getScrollableBlockIncrement(Rectangle visible, int orientation, int direction) {
        return visible.height;
    }

    @Override
    public boolean getScrollableTracksViewportWidth() {
        return getParent().getWidth() >= getPreferredSize().width;
    }

    @Override
    public boolean getScrollableTracksViewportHeight() {
        return getParent().getHeight() >= getPreferredSize().height;
    }
}
