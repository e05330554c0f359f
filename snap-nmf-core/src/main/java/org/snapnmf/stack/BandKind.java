package org.snapnmf.stack;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.snapnmf.raster.BandInfo;

/** What a band holds, as far as its unit and name tell. */
enum BandKind {
    BACKSCATTER,
    /** A factor of an earlier run. */
    FACTOR,
    /** Parts of complex numbers, phase, coherence, geometry, flags, and the other results of an earlier run. */
    AUXILIARY,
    UNKNOWN;

    private static final Set<String> AUXILIARY_UNITS = Set.of(
            "real",
            "imaginary",
            "phase",
            "abs_phase",
            "coherence",
            "m",
            "meters",
            "metres",
            "deg",
            "degree",
            "degrees",
            "rad",
            "radians",
            "ns",
            "bit",
            "class");

    /** Only the first word counts, since the rest may be a file's name, in which these words mean nothing. */
    private static final Pattern AUXILIARY_START = Pattern.compile(
            "i|q|phase|unw|coh|coherence|elevation|dem|height|lat|lon|latitude|longitude|noise|change|class"
                    + "|derampdemod|layover|quality|qa|scl|slant|sun|view|\\w*angle\\w*|incidence|incident");

    private static final Set<String> AUXILIARY_END =
            Set.of("real", "imag", "mask", "flag", "flags", "angle", "inc", "dem", "coh", "phase");
    private static final Pattern RADAR_WORD = Pattern.compile("(sigma|gamma|beta)(0|nought|naught)|[ct](11|22|33|44)");
    private static final Pattern FACTOR_NAME = Pattern.compile("factor_\\d+(_.*)?");

    static BandKind of(BandInfo band) {
        if (FACTOR_NAME.matcher(band.name()).matches()) {
            return FACTOR;
        }
        BandName name = BandName.parse(band.name());
        if (isDeclaredAuxiliary(band) || isAuxiliary(name.words())) {
            return AUXILIARY;
        }
        boolean radar = scaleOfUnit(band) != InputScale.AUTO
                || name.scale() != InputScale.AUTO
                || name.polarisation().isPresent()
                || name.words().stream()
                        .anyMatch(word -> RADAR_WORD.matcher(word).matches());
        return radar ? BACKSCATTER : UNKNOWN;
    }

    /** Whether more than its name says that the band is no image. */
    static boolean isDeclaredAuxiliary(BandInfo band) {
        return band.coded() || AUXILIARY_UNITS.contains(unitOf(band));
    }

    private static boolean isAuxiliary(List<String> words) {
        return !words.isEmpty()
                && (AUXILIARY_START.matcher(words.get(0)).matches()
                        || AUXILIARY_END.contains(words.get(words.size() - 1))
                        || words.contains("ifg"));
    }

    /** The scale that the band's unit states, or AUTO. SNAP's units for dB are {@code db} and {@code intensity_db}. */
    static InputScale scaleOfUnit(BandInfo band) {
        String unit = unitOf(band);
        return switch (unit) {
            case "decibel", "decibels" -> InputScale.DB;
            case "m^2/m^2", "m2/m2" -> InputScale.INTENSITY;
            default -> BandName.parse(unit).scale();
        };
    }

    /** Whether the unit says that the values have either sign. */
    static boolean isSigned(BandInfo band) {
        return Set.of("real", "imaginary", "phase", "abs_phase").contains(unitOf(band));
    }

    private static String unitOf(BandInfo band) {
        return band.unit().strip().toLowerCase(Locale.ROOT);
    }
}
