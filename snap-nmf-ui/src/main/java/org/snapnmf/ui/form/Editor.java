package org.snapnmf.ui.form;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JTextField;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;

/**
 * The control of one field, holding its value as gpt's text.
 *
 * @param button what stands to the right of the control
 */
record Editor(JComponent control, Optional<JButton> button, Supplier<String> getter, Consumer<String> setter) {

    private static final String NO_MASK = "(whole scene)";

    /** @param folder where a file chooser starts */
    static Editor of(Field field, String label, Supplier<Path> folder, Runnable changed) {
        Editor editor = switch (field.kind()) {
            case TEXT, NUMBER -> text(new JTextField(9), Optional.empty(), changed);
            case CHOICE -> choice(field.choices(), "", changed);
            case MASK -> choice(List.of(NO_MASK), NO_MASK, changed);
            case FLAG -> flag(label, changed);
            case FILE_TO_READ, FILE_TO_WRITE -> file(field, label, folder, changed);
        };
        editor.set(field.initial());
        return editor;
    }

    static void onEdit(JTextField field, Runnable changed) {
        field.getDocument().addDocumentListener(new DocumentListener() {
            @Override
            public void insertUpdate(DocumentEvent event) {
                changed.run();
            }

            @Override
            public void removeUpdate(DocumentEvent event) {
                changed.run();
            }

            @Override
            public void changedUpdate(DocumentEvent event) {
                changed.run();
            }
        });
    }

    String get() {
        return getter.get();
    }

    void set(String text) {
        setter.accept(text);
    }

    /** Offers these masks in the editor of a {@link Field.Kind#MASK}. The chosen one stays, known or not. */
    @SuppressWarnings("unchecked")
    void offerMasks(List<String> names) {
        List<String> choices = new ArrayList<>(names);
        choices.add(0, NO_MASK);
        String chosen = get();
        ((JComboBox<String>) control).setModel(new DefaultComboBoxModel<>(choices.toArray(String[]::new)));
        set(chosen);
    }

    private static Editor text(JTextField field, Optional<JButton> button, Runnable changed) {
        onEdit(field, changed);
        return new Editor(field, button, () -> field.getText().strip(), field::setText);
    }

    /** The model takes a value that is not on offer, so that a loaded graph keeps it and the check can name it. */
    private static Editor choice(List<String> choices, String empty, Runnable changed) {
        JComboBox<String> box = new JComboBox<>(choices.toArray(String[]::new));
        if (box.getRenderer() instanceof JComponent renderer) {
            renderer.putClientProperty("html.disable", true);
        }
        box.addActionListener(event -> changed.run());
        return new Editor(
                box,
                Optional.empty(),
                () -> empty.equals(box.getSelectedItem()) ? "" : (String) box.getSelectedItem(),
                text -> box.getModel().setSelectedItem(text.isEmpty() ? empty : text));
    }

    private static Editor flag(String label, Runnable changed) {
        JCheckBox box = new JCheckBox(label);
        box.addItemListener(event -> changed.run());
        return new Editor(
                box,
                Optional.empty(),
                () -> Boolean.toString(box.isSelected()),
                text -> box.setSelected(Boolean.parseBoolean(text)));
    }

    private static Editor file(Field field, String label, Supplier<Path> folder, Runnable changed) {
        JTextField path = new JTextField(10);
        JButton browse = new JButton("...");
        browse.setToolTipText("Choose the file.");
        browse.addActionListener(event -> {
            JFileChooser chooser = new JFileChooser(folder.get().toFile());
            chooser.setDialogTitle(label);
            if (!path.getText().isBlank()) {
                chooser.setSelectedFile(new File(path.getText().strip()));
            }
            int answer = field.kind() == Field.Kind.FILE_TO_READ
                    ? chooser.showOpenDialog(path)
                    : chooser.showSaveDialog(path);
            if (answer == JFileChooser.APPROVE_OPTION) {
                path.setText(chooser.getSelectedFile().getPath());
            }
        });
        return text(path, Optional.of(browse), changed);
    }
}
