package org.snapnmf.stack;

import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Month;
import java.time.Year;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.stack.internal.BandFact;

/**
 * What a band's name tells. A date is read as {@code 01Jan2020}, {@code 20200101}, {@code 2020-01-01} or
 * {@code 2020_01_01} in any locale; of several, the first is the acquisition.
 */
public final class BandName {

    private static final List<String> MONTHS =
            List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");
    private static final Pattern DATE = Pattern.compile("(?<!\\d)(?:(\\d\\d)-?(" + String.join("|", MONTHS)
            + ")-?((?:19|20)\\d\\d)(?!\\d)|((?:19|20)\\d\\d)([-_.]?)(\\d\\d)\\5(\\d\\d)(?=\\d{6}(?!\\d)|\\D|$))");
    private static final Pattern TIME = Pattern.compile(
            "[t_ -]?([01]\\d|2[0-3])([-:_.]?)([0-5]\\d)\\2([0-5]\\d)(?!\\d)|t([01]\\d|2[0-3]):?([0-5]\\d)(?!\\d)");
    private static final Pattern SEPARATOR = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final Pattern ROLE = Pattern.compile("mst|ref|(?:slv|sec)(\\d*)");
    private static final Pattern PLACEHOLDER = Pattern.compile("band[ _]?\\d+");
    private static final Set<String> DB_WORDS = Set.of("db", "decibel", "decibels");
    private static final Set<String> AMPLITUDE_WORDS = Set.of("amplitude", "amp");
    private static final Set<String> INTENSITY_WORDS = Set.of("intensity", "power", "pwr");

    /** In {@code db_to_linear}, {@code amp2pow} and {@code from_db}, only the scale at the end holds. */
    private static final Pattern CONVERSION = Pattern.compile("(?<!\\p{L})(?:from[-_ ]?(?:db|decibels?|amp|amplitude)"
            + "|(?:db|decibels?|amp|amplitude|lin|linear|pow|pwr|power|intensity)[-_ ]?(?:to|2)[-_ ]?"
            + "(?:(db|decibels?|amp|amplitude)|(lin|linear|natural|pow|pwr|power|intensity)))(?!\\p{L})");

    /** HyP3's options, such as {@code RTC30_G_gpuned}. The second letter is for power, amplitude or decibels. */
    private static final Pattern HYP3 = Pattern.compile("rtc\\d+_g_[gs]([pad])[uw][nf][ec][dm](?!\\p{L})");

    private final String lowerCase;
    private final BandInfo band;
    private final LocalDate date;
    private final List<String> words;
    private final Polarisations polarisations;

    private BandName(String lowerCase, BandInfo band, LocalDate date, String rest) {
        this.lowerCase = lowerCase;
        this.band = band;
        this.date = date;
        String converted = CONVERSION.matcher(rest).replaceAll(found -> found.group(2) != null ? "intensity" : "$1");
        List<String> parts = new ArrayList<>(List.of(SEPARATOR.split(converted)));
        parts.remove("");
        this.words = List.copyOf(parts);
        this.polarisations = Polarisations.of(
                date == null ? lowerCase : DATE.matcher(lowerCase).replaceAll("#"));
    }

    public static BandName parse(String name) {
        return of(BandInfo.of(name));
    }

    /** As {@link #parse}, with the date, time and orbit that the source's metadata gives where the name has none. */
    public static BandName of(BandInfo band) {
        String text = band.name().toLowerCase(Locale.ROOT);
        Matcher found = DATE.matcher(text);
        for (int from = 0; found.find(from); from = found.start() + 1) {
            LocalDate date = dateOf(found);
            if (date != null) {
                return new BandName(
                        text, band, date, text.substring(0, found.start()) + "_" + text.substring(found.end()));
            }
        }
        return new BandName(
                text,
                band,
                BandFact.DATE.of(band).flatMap(day -> parse(day).date()).orElse(null),
                text);
    }

    private static LocalDate dateOf(Matcher found) {
        boolean spelt = found.group(2) != null;
        int year = Integer.parseInt(found.group(spelt ? 3 : 4));
        int month = spelt ? MONTHS.indexOf(found.group(2)) + 1 : Integer.parseInt(found.group(6));
        int day = Integer.parseInt(found.group(spelt ? 1 : 7));
        boolean exists =
                month >= 1 && month <= 12 && day >= 1 && day <= Month.of(month).length(Year.isLeap(year));
        return exists ? LocalDate.of(year, month, day) : null;
    }

    public Optional<LocalDate> date() {
        return Optional.ofNullable(date);
    }

    /** The time of day after the date, as in {@code 20200101T053000}. */
    public Optional<LocalTime> time() {
        Matcher time = TIME.matcher(lowerCase);
        for (Matcher day = DATE.matcher(lowerCase); date != null && day.find(); ) {
            if (date.equals(dateOf(day))
                    && time.region(day.end(), lowerCase.length()).lookingAt()) {
                return Optional.of(timeOf(time));
            }
        }
        return BandFact.TIME
                .of(band)
                .map(TIME::matcher)
                .filter(Matcher::lookingAt)
                .map(BandName::timeOf);
    }

    private static LocalTime timeOf(Matcher found) {
        boolean seconds = found.group(1) != null;
        return LocalTime.of(
                Integer.parseInt(found.group(seconds ? 1 : 5)),
                Integer.parseInt(found.group(seconds ? 3 : 6)),
                seconds ? Integer.parseInt(found.group(4)) : 0);
    }

    /** The band's own polarisation, in capitals. A mode such as {@code VV+VH} and a ratio are none. */
    public Optional<String> polarisation() {
        return polarisations.own();
    }

    /** {@code ASCENDING} or {@code DESCENDING}. */
    public Optional<String> pass() {
        return Orbits.pass(BandFact.PASS.of(band).orElse(withFile()).toLowerCase(Locale.ROOT));
    }

    /** The relative orbit. */
    public OptionalInt track() {
        return Orbits.track(
                BandFact.TRACK.of(band).map(number -> "track" + number).orElse(withFile()));
    }

    Optional<String> satellite() {
        return Orbits.satellite(withFile());
    }

    private String withFile() {
        return lowerCase + " " + BandFact.FILE.of(band).orElse("").toLowerCase(Locale.ROOT);
    }

    Polarisations polarisations() {
        return polarisations;
    }

    /** The name's words in lower case, without the date. */
    List<String> words() {
        return words;
    }

    /** Whether a reader made the name up from the band's position. */
    boolean isPlaceholder() {
        return PLACEHOLDER.matcher(lowerCase).matches();
    }

    /** The scale that the name states, or AUTO. {@code Intensity_VV_db} is in dB. */
    InputScale scale() {
        InputScale stated = InputScale.AUTO;
        for (String word : words) {
            if (stated == InputScale.AUTO || DB_WORDS.contains(word)) {
                stated = scaleOf(word);
            }
        }
        // The masks and angles of a HyP3 product have its code too, but no polarisation.
        Matcher code = HYP3.matcher(lowerCase);
        if (stated != InputScale.AUTO || polarisation().isEmpty() || !code.find()) {
            return stated;
        }
        return switch (code.group(1)) {
            case "a" -> InputScale.AMPLITUDE;
            case "d" -> InputScale.DB;
            default -> InputScale.INTENSITY;
        };
    }

    private static InputScale scaleOf(String word) {
        if (DB_WORDS.contains(word)) {
            return InputScale.DB;
        }
        if (AMPLITUDE_WORDS.contains(word)) {
            return InputScale.AMPLITUDE;
        }
        return INTENSITY_WORDS.contains(word) ? InputScale.INTENSITY : InputScale.AUTO;
    }

    /** Whether a word says how a band is stored or stacked, and not what it shows. */
    static boolean isFormWord(String word) {
        return scaleOf(word) != InputScale.AUTO || ROLE.matcher(word).matches();
    }

    /** Equal for one image on any scale, with any spelling of its date, under mst/slv and under ref/sec names. */
    String image() {
        return key(true);
    }

    /** As {@link #image()}, and for a dated band also equal whatever its place in the co-registration was. */
    String acquisition() {
        return key(date == null);
    }

    private String key(boolean withRole) {
        StringBuilder key = new StringBuilder().append(date);
        for (String word : words) {
            Matcher role = ROLE.matcher(word);
            if (role.matches()) {
                if (withRole) {
                    key.append(" #").append(role.group(1));
                }
            } else if (scaleOf(word) == InputScale.AUTO) {
                key.append(' ').append(word);
            }
        }
        return key.toString();
    }
}
