package org.snapnmf.ui.form;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import javax.swing.table.AbstractTableModel;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.run.InputException;
import org.snapnmf.stack.BandName;

/**
 * The source's bands with a tick for each one in use. The value is the text of {@code sourceBandNames} and the ticks
 * follow from it, so a pattern in a saved graph stays a pattern until the user changes a tick.
 */
@SuppressWarnings("serial")
final class BandTable extends AbstractTableModel {

    static final String ANY_POLARISATION = "All";

    private static final List<String> COLUMNS = List.of("Use", "Band", "Date", "Pol.", "Unit");

    private final MethodForm method;
    private List<BandInfo> bands = List.of();
    private List<BandName> names = List.of();
    private String patterns = "";
    private String polarisation = ANY_POLARISATION;
    private List<Integer> rows = List.of();
    private Set<Integer> ticked = Set.of();

    /** An empty text means the default bands, so having none ticked is a state of its own. */
    private boolean cleared;

    BandTable(MethodForm method) {
        this.method = method;
    }

    void setBands(List<BandInfo> bands) {
        if (!bands.equals(this.bands)) {
            this.bands = bands;
            names = bands.stream().map(BandName::of).toList();
            setPatterns(patterns);
        }
    }

    String patterns() {
        return patterns;
    }

    void setPatterns(String patterns) {
        this.patterns = patterns;
        cleared = false;
        ticked = resolve(patterns);
        showOnly(ANY_POLARISATION);
        fireTableDataChanged();
    }

    boolean isCleared() {
        return cleared;
    }

    /** The polarisations that occur in the band names. */
    List<String> polarisations() {
        return names.stream()
                .flatMap(name -> name.polarisation().stream())
                .distinct()
                .sorted()
                .toList();
    }

    String polarisation() {
        return polarisation;
    }

    /** Shows the bands of one polarisation and uses the default ones among them. */
    void filter(String wanted) {
        showOnly(wanted);
        Set<Integer> chosen = new TreeSet<>(resolve(""));
        chosen.retainAll(rows);
        tick(chosen);
    }

    void tickShown() {
        tick(new TreeSet<>(rows));
    }

    void tickNone() {
        tick(Set.of());
    }

    private void showOnly(String wanted) {
        polarisation = wanted;
        rows = IntStream.range(0, bands.size())
                .filter(band -> wanted.equals(ANY_POLARISATION)
                        || names.get(band).polarisation().equals(Optional.of(wanted)))
                .boxed()
                .toList();
    }

    /** Prefers a text that also fits other stacks: none for the default bands, "VV" for all of that polarisation. */
    private void tick(Set<Integer> chosen) {
        ticked = chosen;
        cleared = chosen.isEmpty() && !bands.isEmpty();
        if (chosen.isEmpty() || chosen.equals(resolve(""))) {
            patterns = "";
        } else if (!polarisation.equals(ANY_POLARISATION) && chosen.equals(resolve(polarisation))) {
            patterns = polarisation;
        } else {
            patterns = Values.join(
                    chosen.stream().map(band -> bands.get(band).name()).toList());
        }
        fireTableDataChanged();
    }

    /** No band for a text that the core refuses: the form's check reports why. */
    private Set<Integer> resolve(String text) {
        try {
            Set<Integer> chosen = new TreeSet<>();
            method.chooseBands(bands, Values.split(text)).frames().forEach(chosen::addAll);
            return chosen;
        } catch (InputException refused) {
            return Set.of();
        }
    }

    @Override
    public int getRowCount() {
        return rows.size();
    }

    @Override
    public int getColumnCount() {
        return COLUMNS.size();
    }

    @Override
    public String getColumnName(int column) {
        return COLUMNS.get(column);
    }

    @Override
    public Class<?> getColumnClass(int column) {
        return column == 0 ? Boolean.class : String.class;
    }

    @Override
    public boolean isCellEditable(int row, int column) {
        return column == 0;
    }

    @Override
    public Object getValueAt(int row, int column) {
        int band = rows.get(row);
        return switch (column) {
            case 0 -> ticked.contains(band);
            case 1 -> bands.get(band).name();
            case 2 -> names.get(band).date().map(LocalDate::toString).orElse("");
            case 3 -> names.get(band).polarisation().orElse("");
            default -> bands.get(band).unit();
        };
    }

    @Override
    public void setValueAt(Object value, int row, int column) {
        Set<Integer> chosen = new TreeSet<>(ticked);
        if (Boolean.TRUE.equals(value)) {
            chosen.add(rows.get(row));
        } else {
            chosen.remove(rows.get(row));
        }
        tick(chosen);
    }
}
