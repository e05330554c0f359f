package org.snapnmf.stack;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The polarisations in a name. Two different ones side by side are the sensor's mode, as in {@code IW_VV+VH_VH}, or a
 * ratio, as in {@code VV/VH}. The band's own is the first that stands alone.
 *
 * @param own in capitals
 * @param paired whether the name has such a pair
 * @param ratio whether the band is the ratio or the difference of a pair
 */
record Polarisations(Optional<String> own, boolean paired, boolean ratio) {

    private static final Pattern WORD = Pattern.compile("(?<!\\p{L})(?:[hv][hv]|rc?[hv])(?![\\p{L}\\p{N}])");
    private static final Pattern DIVIDES =
            Pattern.compile("(?:_db)?[ _]?(?:[/÷]|div|over|minus)[ _]?(?:\\p{L}+0[ _]?)?");
    private static final Pattern JOINS = Pattern.compile("[ _]?(?:[-+&,_ ]|and|%2b)[ _]?");

    static Polarisations of(String lowerCase) {
        List<MatchResult> found = new ArrayList<>();
        for (Matcher word = WORD.matcher(lowerCase); word.find(); ) {
            found.add(word.toMatchResult());
        }
        boolean paired = false;
        for (int i = 0; i < found.size(); i += 2) {
            MatchResult first = found.get(i);
            boolean other = i + 1 < found.size() && !found.get(i + 1).group().equals(first.group());
            String between =
                    other ? lowerCase.substring(first.end(), found.get(i + 1).start()) : "";
            if (DIVIDES.matcher(between).matches()) {
                return new Polarisations(Optional.empty(), true, true);
            }
            if (!JOINS.matcher(between).matches()) {
                return new Polarisations(Optional.of(first.group().toUpperCase(Locale.ROOT)), paired, false);
            }
            paired = true;
        }
        boolean ratio = paired
                && (lowerCase.contains("ratio")
                        || lowerCase.startsWith("-", found.get(0).end())
                                && found.get(0).start() == 0);
        return new Polarisations(Optional.empty(), paired, ratio);
    }
}
