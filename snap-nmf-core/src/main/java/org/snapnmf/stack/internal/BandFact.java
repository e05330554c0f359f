package org.snapnmf.stack.internal;

import java.util.Optional;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.run.Choices;

/** What a source's metadata says about a band. It travels among the band's aliases, as {@code track=137}. */
public enum BandFact {
    /** As {@code 2020-01-13}. */
    DATE,
    /** As {@code 05:30:00}. */
    TIME,
    /** {@code ASCENDING} or {@code DESCENDING}. */
    PASS,
    /** The relative orbit. */
    TRACK,
    /** The name of the band's file, without its extension. */
    FILE,
    /** Equal for bands whose files lie side by side as the frames of one pass. */
    MOSAIC,
    /** Present for the bands of a file that holds a result of SNAP-NMF. */
    RESULT;

    private final String prefix = Choices.id(this) + "=";

    public String alias(String value) {
        return prefix + value;
    }

    public Optional<String> of(BandInfo band) {
        for (String alias : band.aliases()) {
            if (alias.startsWith(prefix)) {
                return Optional.of(alias.substring(prefix.length()));
            }
        }
        return Optional.empty();
    }
}
