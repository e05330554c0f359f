package org.snapnmf.raster;

import java.util.List;
import java.util.Objects;

/**
 * What is known about a band without reading it.
 *
 * @param name unique in its raster; a band with no name of its own is {@code band_1}, {@code band_2}, ...
 * @param unit empty where unknown
 * @param description empty where there is none
 * @param aliases further words that select this band, such as its name and number inside its own file
 * @param coded whether the values are flags or class numbers, not measurements
 */
public record BandInfo(String name, String unit, String description, List<String> aliases, boolean coded) {

    public BandInfo {
        Objects.requireNonNull(name, "name");
        unit = Objects.requireNonNullElse(unit, "");
        description = Objects.requireNonNullElse(description, "");
        aliases = List.copyOf(aliases);
    }

    /** A band of measurements. */
    public static BandInfo of(String name, String unit, String description) {
        return new BandInfo(name, unit, description, List.of(), false);
    }

    /** A band of measurements of which only the name is known. */
    public static BandInfo of(String name) {
        return of(name, "", "");
    }
}
