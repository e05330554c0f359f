package org.snapnmf.cli.patches;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

/**
 * Collects the cells of one column. A cell such as 1,234 has a value in each notation; both are kept until the column's
 * other cells, or else the file's, have shown which one is used.
 */
final class NumberColumn {

    /** A cell, and the offset of its row in the text. */
    record Cell(String text, long offset) {}

    private final Set<Notation> shown = EnumSet.noneOf(Notation.class);
    private float[] byPoint = new float[16];
    private float[] byComma = new float[16];
    private int size;
    private int numbers;
    private int words;
    private Cell firstWord;
    private Cell firstAmbiguous;

    void add(String cell, long offset) {
        if (size == byPoint.length) {
            byPoint = Arrays.copyOf(byPoint, size * 3 / 2);
            byComma = Arrays.copyOf(byComma, size * 3 / 2);
        }
        String text = Cells.bare(cell);
        OptionalDouble point = Notation.POINT.read(text);
        OptionalDouble comma = Notation.COMMA.read(text);
        byPoint[size] = (float) point.orElse(comma.orElse(Double.NaN));
        byComma[size++] = (float) comma.orElse(point.orElse(Double.NaN));
        if (point.isPresent() || comma.isPresent()) {
            numbers++;
            if (point.isPresent() != comma.isPresent()) {
                shown.add(point.isPresent() ? Notation.POINT : Notation.COMMA);
            } else if (firstAmbiguous == null && !point.equals(comma)) {
                firstAmbiguous = new Cell(cell, offset);
            }
        } else if (!Cells.isMissing(text) && words++ == 0) {
            firstWord = new Cell(cell, offset);
        }
    }

    /** Whether it holds labels or remarks, and not numbers with a few mistakes. */
    boolean isText() {
        return words > numbers;
    }

    boolean isEmpty() {
        return words + numbers == 0;
    }

    /** The first cell that is neither a number nor missing. */
    Optional<Cell> firstWord() {
        return Optional.ofNullable(firstWord);
    }

    /** The notations that some cell can only be read in. */
    Set<Notation> shown() {
        return shown;
    }

    /** A cell whose value stays open, given the notations that the whole file has shown. */
    Optional<Cell> unsettled(Set<Notation> inFile) {
        return Optional.ofNullable(evidence(inFile).size() == 1 ? null : firstAmbiguous);
    }

    float[] values(Set<Notation> inFile) {
        return Arrays.copyOf(evidence(inFile).contains(Notation.POINT) ? byPoint : byComma, size);
    }

    private Set<Notation> evidence(Set<Notation> inFile) {
        return shown.isEmpty() ? inFile : shown;
    }
}
