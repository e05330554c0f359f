package org.snapnmf.stack;

import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a band's name tells. A date is read as {@code 01Jan2020}, {@code 20200101}, {@code 2020-01-01} or
 * {@code 2020_01_01} in any locale; of several, the first is the acquisition.
 */
public final class BandName {

    private static final List<String> MONTHS =
            List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");
    private static final Pattern DATE = Pattern.compile("(?<!\\d)(?:(\\d\\d)-?(" + String.join("|", MONTHS)
            + ")-?((?:19|20)\\d\\d)(?!\\d)|((?:19|20)\\d\\d)([-_.]?)(\\d\\d)\\5(\\d\\d)(?=\\d{6}(?!\\d)|\\D|$))");
    private static final Pattern SEPARATOR = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final Pattern ROLE = Pattern.compile("mst|ref|(?:slv|sec)(\\d*)");
    private static final Pattern PLACEHOLDER = Pattern.compile("band[ _]?\\d+");
    private static final Set<String> POLARISATIONS = Set.of("vv", "vh", "hh", "hv", "rh", "rv", "rch", "rcv");
    private static final Set<String> AMPLITUDE_WORDS = Set.of("amplitude", "amp");
    private static final Set<String> INTENSITY_WORDS = Set.of("intensity", "power", "pwr");

    private final String lowerCase;
    private final LocalDate date;
    private final List<String> words;

    private BandName(String lowerCase, LocalDate date, String rest) {
        this.lowerCase = lowerCase;
        this.date = date;
        List<String> parts = new ArrayList<>(List.of(SEPARATOR.split(rest)));
        parts.remove("");
        this.words = List.copyOf(parts);
    }

    public static BandName parse(String name) {
        String text = name.toLowerCase(Locale.ROOT);
        Matcher found = DATE.matcher(text);
        for (int from = 0; found.find(from); from = found.start() + 1) {
            LocalDate date = dateOf(found);
            if (date != null) {
                return new BandName(text, date, text.substring(0, found.start()) + "_" + text.substring(found.end()));
            }
        }
        return new BandName(text, null, text);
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

    /** The first polarisation in the name, in capitals. */
    public Optional<String> polarisation() {
        for (String word : words) {
            if (POLARISATIONS.contains(word)) {
                return Optional.of(word.toUpperCase(Locale.ROOT));
            }
        }
        return Optional.empty();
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
            if (stated == InputScale.AUTO || word.equals("db")) {
                stated = scaleOf(word);
            }
        }
        return stated;
    }

    private static InputScale scaleOf(String word) {
        if (word.equals("db")) {
            return InputScale.DB;
        }
        if (AMPLITUDE_WORDS.contains(word)) {
            return InputScale.AMPLITUDE;
        }
        return INTENSITY_WORDS.contains(word) ? InputScale.INTENSITY : InputScale.AUTO;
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
