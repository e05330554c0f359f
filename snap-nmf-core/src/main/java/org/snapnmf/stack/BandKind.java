package org.snapnmf.stack;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.raster.internal.OutputNames;
import org.snapnmf.stack.internal.BandFact;

/** What a band holds, as far as its unit and name tell. */
enum BandKind {
    BACKSCATTER,
    /** A factor of an earlier run. */
    FACTOR,
    /** A noise, change or class band of an earlier run. */
    RESULT,
    /** Parts of complex numbers, phase, coherence, ratios, geometry and flags. */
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
            "i|q|phase|unw|coh|coherence|noise|derampdemod|layover|angle|incidence|incident|ratio|rvi|ndpi");

    /** These also start the names of places and projects, such as {@code sun_city}. */
    private static final Pattern DOUBTFUL_START = Pattern.compile(
            "elevation|dem|height|lat|lon|latitude|longitude|change|class|quality|qa|scl|slant|sun|view|\\w*angle\\w*");

    /** A place given by its coordinates, such as {@code lat_45.1_lon_7.2}. */
    private static final Pattern COORDINATE = Pattern.compile("(lat|lon|latitude|longitude) [nsew]?\\d{1,3}[a-z]?\\d*");

    private static final Set<String> AUXILIARY_END =
            Set.of("real", "imag", "mask", "datamask", "flag", "flags", "angle", "inc", "dem", "coh", "phase");
    private static final Pattern RADAR_WORD = Pattern.compile("(sigma|gamma|beta)(0|nought|naught)|[ct](11|22|33|44)");
    private static final List<String> RESULT_NAMES = List.of(
            OutputNames.CLASS_INDICES,
            OutputNames.CHANGE_SCORE,
            OutputNames.CHANGE_INDEX,
            OutputNames.CHANGE_CLASS,
            OutputNames.CHANGE_SIGNIFICANCE,
            OutputNames.CHANGE_START,
            OutputNames.CHANGE_END,
            OutputNames.CHANGE_DB);

    static BandKind of(BandInfo band) {
        return of(band, BandName.parse(band.name()));
    }

    static BandKind of(BandInfo band, BandName name) {
        BandKind kind = despiteDoubts(band, name);
        List<String> words = name.words();
        boolean doubtful = (kind == BACKSCATTER || kind == UNKNOWN)
                && !words.isEmpty()
                && DOUBTFUL_START.matcher(words.get(0)).matches()
                && !(words.size() > 1
                        && name.polarisation().isPresent()
                        && COORDINATE.matcher(words.get(0) + " " + words.get(1)).matches());
        return doubtful ? AUXILIARY : kind;
    }

    /** The kind if a first word that may belong to a place does so. */
    static BandKind despiteDoubts(BandInfo band, BandName name) {
        if (OutputNames.isFactor(band.name())) {
            return FACTOR;
        }
        if (isResult(band)) {
            return RESULT;
        }
        if (isDeclaredAuxiliary(band)
                || isAuxiliary(name.words())
                || name.polarisations().ratio()
                || isAuxiliaryInItsFile(band)) {
            return AUXILIARY;
        }
        boolean radar = scaleOfUnit(band) != InputScale.AUTO
                || name.scale() != InputScale.AUTO
                || name.polarisation().isPresent()
                || name.polarisations().paired()
                || name.words().stream().anyMatch(BandKind::isRadarWord);
        return radar ? BACKSCATTER : UNKNOWN;
    }

    static boolean isRadarWord(String word) {
        return RADAR_WORD.matcher(word).matches();
    }

    /** A file's name or a polarisation may have been appended to the band's name. */
    private static boolean isResult(BandInfo band) {
        String name = band.name() + "_";
        boolean ours =
                BandFact.RESULT.of(band).isPresent() || band.description().startsWith("Intensity over");
        return ours && name.startsWith(OutputNames.noise(""))
                || RESULT_NAMES.stream().anyMatch(result -> name.startsWith(result + "_"));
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

    /** A file's name, with its polarisation, may follow the band's own, which is then its first alias. */
    private static boolean isAuxiliaryInItsFile(BandInfo band) {
        if (band.aliases().isEmpty() || !band.name().startsWith(band.aliases().get(0) + "_")) {
            return false;
        }
        BandName own = BandName.parse(band.aliases().get(0));
        return isAuxiliary(own.words())
                || own.polarisations().paired() && own.polarisation().isEmpty();
    }

    /** The scale that the band's unit states, or AUTO. SNAP's units for dB are {@code db} and {@code intensity_db}. */
    static InputScale scaleOfUnit(BandInfo band) {
        String unit = unitOf(band);
        return switch (unit) {
            case "" -> InputScale.AUTO;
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
