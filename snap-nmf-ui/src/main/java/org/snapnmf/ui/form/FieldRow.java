package org.snapnmf.ui.form;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.Rectangle;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.UIManager;
import org.snapnmf.ui.internal.Captions;

/** A field in a {@link FieldGrid}: its label, its editor and a hint. */
final class FieldRow {

    /** Can be read on light and on dark themes. */
    static final Color MISTAKE = new Color(0xD93025);

    private static final int NARROW_WIDTH = 120;
    private static final int GAP = 6;
    private static final int TIP_COLUMNS = 70;
    private static final int TIP_WIDTH = 420;

    private final Editor editor;
    private final JLabel label;
    private final JLabel hint = new JLabel();
    private final JPanel beside = new JPanel(new BorderLayout());
    private final JComponent row;

    FieldRow(Field field, Captions captions, Editor editor, FieldGrid grid) {
        this.editor = editor;
        JComponent control = editor.control();
        label = new JLabel(field.kind() == Field.Kind.FLAG ? "" : captions.label(field.name()) + ":");
        String tip = wrap(captions.description(field.name()));
        label.setToolTipText(tip);
        label.setLabelFor(control);
        control.setName(field.name());
        control.setToolTipText(tip);
        hint.setName(field.name() + ".hint");
        editor.button().ifPresent(this::addButton);
        beside.add(hint, BorderLayout.CENTER);
        boolean narrow = field.kind() == Field.Kind.NUMBER || field.kind() == Field.Kind.CHOICE;
        if (narrow) {
            hint.setBorder(BorderFactory.createEmptyBorder(0, GAP, 0, 0));
            // A long hint is cut short and does not widen the form.
            hint.setPreferredSize(new Dimension());
            Dimension size = control.getPreferredSize();
            control.setPreferredSize(new Dimension(Math.max(size.width, NARROW_WIDTH), size.height));
        }
        row = grid.addRow(label, control, beside, !narrow);
    }

    /** Swing shows a plain tool tip on one line, however long. */
    private static String wrap(String text) {
        String html = text.replace("&", "&amp;").replace("<", "&lt;");
        return text.length() <= TIP_COLUMNS ? text : "<html><p width=" + TIP_WIDTH + ">" + html;
    }

    Editor editor() {
        return editor;
    }

    void addButton(JButton button) {
        beside.setBorder(BorderFactory.createEmptyBorder(0, GAP, 0, 0));
        beside.add(button, BorderLayout.WEST);
    }

    void setVisible(boolean visible) {
        label.setVisible(visible);
        row.setVisible(visible);
    }

    void scrollIntoView() {
        row.scrollRectToVisible(new Rectangle(row.getSize()));
    }

    void show(boolean enabled, boolean wrong, String hintText) {
        label.setEnabled(enabled);
        label.setForeground(wrong ? MISTAKE : UIManager.getColor("Label.foreground"));
        editor.control().setEnabled(enabled);
        editor.control().putClientProperty("JComponent.outline", wrong ? "error" : null);
        editor.control().repaint();
        for (Component component : beside.getComponents()) {
            component.setEnabled(enabled);
        }
        hint.setText(hintText);
    }
}
