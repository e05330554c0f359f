package org.snapnmf.ui.form;

import java.awt.Color;
import java.awt.Dimension;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.UIManager;

/**
 * Plain text that looks like a label but wraps, scrolls and can be copied. It never reads a band's name as HTML.
 *
 * <p>Internal: public only because other packages of SNAP-NMF use it.
 */
public final class Note {

    private final JTextArea text = new JTextArea();
    private final JScrollPane scroller = new JScrollPane(text);

    public Note(String name, int lines) {
        text.setName(name);
        text.setEditable(false);
        text.setLineWrap(true);
        text.setWrapStyleWord(true);
        text.setOpaque(false);
        text.setCaretColor(new Color(0, true));
        text.setFont(UIManager.getFont("Label.font"));
        text.setBorder(BorderFactory.createEmptyBorder(2, 4, 2, 4));
        scroller.setBorder(BorderFactory.createEmptyBorder());
        scroller.setOpaque(false);
        scroller.getViewport().setOpaque(false);
        int lineHeight = text.getFontMetrics(text.getFont()).getHeight();
        scroller.setPreferredSize(new Dimension(28 * lineHeight, lines * lineHeight + 4));
    }

    public JComponent component() {
        return scroller;
    }

    public void show(String message, boolean mistake) {
        text.setForeground(mistake ? FieldRow.MISTAKE : UIManager.getColor("Label.foreground"));
        text.setText(message);
        text.setCaretPosition(0);
    }
}
