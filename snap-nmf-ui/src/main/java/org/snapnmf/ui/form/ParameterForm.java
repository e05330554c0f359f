package org.snapnmf.ui.form;

import java.awt.BorderLayout;
import java.awt.FlowLayout;
import java.awt.Rectangle;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JSeparator;
import javax.swing.JToggleButton;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import org.snapnmf.op.internal.Method;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.run.InputException;
import org.snapnmf.ui.internal.Captions;

/**
 * The parameters of one operator, for its dialog and for Graph Builder. Values go in and out as gpt's texts, by
 * parameter name. The form checks them as they are typed and marks the field of a mistake.
 *
 * <p>Internal: public only because other packages of SNAP-NMF use it.
 */
public final class ParameterForm {

    /** The pause in typing after which the values are checked. */
    private static final int CHECK_DELAY_MILLIS = 250;

    private final MethodForm method;
    private final Captions captions;
    private final FileFields files = new FileFields();
    private final BandTable bands;
    private final Map<String, Field> fields = new LinkedHashMap<>();
    private final Map<String, FieldRow> rows = new LinkedHashMap<>();
    private final List<FieldRow> advancedRows = new ArrayList<>();
    private final Timer checkSoon = new Timer(CHECK_DELAY_MILLIS, event -> check());
    private final FieldGrid grid = new FieldGrid();
    private final JToggleButton advanced = new JToggleButton();
    private final Note status = new Note("status", 3);
    private final JPanel panel = new JPanel(new BorderLayout(0, 4));
    private Optional<Source> source = Optional.empty();

    private ParameterForm(MethodForm method, Captions captions) {
        this.method = method;
        this.captions = captions;
        checkSoon.setRepeats(false);
        bands = new BandTable(method);
        bands.addTableModelListener(event -> checkSoon.restart());
        BandPicker picker = new BandPicker(bands);
        grid.addAcross(picker.component(), true);
        addRow(Field.bands(), picker.editor());
        method.basicFields().forEach(this::addRow);
        addAdvancedButton();
        Stream.concat(method.advancedFields().stream(), Field.files())
                .forEach(field -> advancedRows.add(addRow(field)));
        showAdvanced(false);
        JScrollPane scroller = new JScrollPane(grid);
        scroller.setBorder(BorderFactory.createMatteBorder(0, 0, 1, 0, new JSeparator().getForeground()));
        panel.setBorder(BorderFactory.createEmptyBorder(4, 2, 2, 2));
        panel.add(scroller, BorderLayout.CENTER);
        panel.add(status.component(), BorderLayout.SOUTH);
        check();
    }

    /** The form of the operator with this alias. */
    public static ParameterForm of(String alias, Captions captions) {
        ParameterForm form = new ParameterForm(MethodForm.of(Method.of(alias)), captions);
        if (form.method instanceof MoisForm) {
            JButton suggest = new JButton("Suggest rank");
            suggest.setName("suggestRank");
            suggest.setToolTipText("Score each rank on values that the fit has not seen, and show the curve.");
            suggest.addActionListener(event -> form.suggestRank());
            form.rows.get("rank").addButton(suggest);
        }
        return form;
    }

    public static ParameterForm mois() {
        return of(Method.MOIS_ALIAS, Captions.NONE);
    }

    public static ParameterForm geo() {
        return of(Method.GEO_ALIAS, Captions.NONE);
    }

    public JComponent component() {
        return panel;
    }

    /** A field that is left empty stands for its default, as a parameter that is left out does in gpt. Paths are full. */
    public Map<String, String> values() {
        Map<String, String> texts = new LinkedHashMap<>();
        fields.forEach((name, field) -> {
            String text = orDefault(name, rows.get(name).editor().get());
            texts.put(name, field.isFile() ? files.resolve(field, text) : text);
        });
        return texts;
    }

    /** A parameter that is missing or empty gets its default. */
    public void setValues(Map<String, String> texts) {
        rows.forEach((name, row) -> row.editor().set(orDefault(name, texts.getOrDefault(name, ""))));
        check();
    }

    /** Shows the bands and masks of a source. The values stay as they are. */
    public void setSource(Optional<Source> newSource) {
        source = newSource;
        bands.setBands(sourceBands());
        rows.get(Field.MASK)
                .editor()
                .offerMasks(openSource().map(Source::maskNames).orElse(List.of()));
        check();
    }

    /** What stands in the way of a run on the present source. */
    public Optional<String> mistake() {
        return mistakeIn(check());
    }

    /** What stands in the way of a run on any source. */
    public Optional<String> mistakeInSettings() {
        check();
        return mistakeIn(judge(Optional.empty()));
    }

    /** Sets the folder of the files that are given by a relative path. Until then it is the user's home. */
    public void setFolder(Supplier<Path> folder) {
        files.setFolder(folder);
        check();
    }

    /** Asks once about each model or report that a run would replace. For values without a mistake. */
    public boolean mayReplaceFiles(Predicate<Path> question) {
        return files.confirm(new Values(values()).outputFiles(), question);
    }

    private String orDefault(String name, String text) {
        return text.isEmpty() ? fields.get(name).initial() : text;
    }

    private Optional<String> mistakeIn(Verdict verdict) {
        return verdict.mistake() ? Optional.of(captions.relabel(verdict.message())) : Optional.empty();
    }

    private Optional<Source> openSource() {
        return source.filter(Source::isOpen);
    }

    /** None for a source that is refused as a whole: the check reports why. */
    private List<BandInfo> sourceBands() {
        try {
            return openSource().map(open -> open.raster().bands()).orElse(List.of());
        } catch (InputException refused) {
            return List.of();
        }
    }

    private Verdict judge(Optional<Source> against) {
        return bands.isCleared()
                ? Verdict.mistake("No band is ticked. Tick some, or name them in `" + Field.BANDS + "`.")
                : Verdict.of(method, new Values(values()), against);
    }

    private Verdict check() {
        checkSoon.stop();
        Verdict verdict = judge(openSource());
        show(verdict);
        return verdict;
    }

    private void show(Verdict verdict) {
        Values values = new Values(values());
        String culprit = verdict.culprit().orElse("");
        rows.forEach((name, row) -> {
            boolean wrong = name.equals(culprit);
            row.show(
                    wrong || !fields.get(name).idle().test(values),
                    wrong,
                    verdict.hints().getOrDefault(name, fields.get(name).hint()));
            if (wrong && advancedRows.contains(row) && !advanced.isSelected()) {
                showAdvanced(true);
                SwingUtilities.invokeLater(row::scrollIntoView);
            }
        });
        status.show(captions.relabel(verdict.message()), verdict.mistake());
    }

    private FieldRow addRow(Field field) {
        return addRow(field, Editor.of(field, captions.label(field.name()), files::folder, checkSoon::restart));
    }

    private FieldRow addRow(Field field, Editor editor) {
        FieldRow row = new FieldRow(field, captions, editor, grid);
        fields.put(field.name(), field);
        rows.put(field.name(), row);
        return row;
    }

    private void addAdvancedButton() {
        advanced.setName("advanced");
        advanced.setToolTipText("Settings whose defaults suit most scenes.");
        advanced.addActionListener(event -> {
            showAdvanced(advanced.isSelected());
            if (advanced.isSelected()) {
                SwingUtilities.invokeLater(
                        () -> advanced.scrollRectToVisible(new Rectangle(0, 0, 1, grid.getVisibleRect().height)));
            }
        });
        JPanel line = new JPanel(new FlowLayout(FlowLayout.LEFT, 0, 2));
        line.add(advanced);
        grid.addAcross(line, false);
    }

    private void showAdvanced(boolean open) {
        advanced.setSelected(open);
        advanced.setText(open ? "Advanced <<" : "Advanced >>");
        advancedRows.forEach(row -> row.setVisible(open));
        grid.revalidate();
    }

    private void suggestRank() {
        try {
            Source scene = openSource()
                    .orElseThrow(() -> new InputException("Suggest rank needs the pixels. " + Verdict.NO_SOURCE));
            if (bands.isCleared()) {
                check();
                return;
            }
            Editor rank = rows.get("rank").editor();
            new RankDialog(MoisForm.rankScoring(new Values(values()), scene), captions)
                    .showDialog(panel, chosen -> rank.set(Integer.toString(chosen)));
        } catch (InputException e) {
            show(Verdict.mistake(e.getMessage()));
        }
    }
}
