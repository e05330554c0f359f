package org.snapnmf.stack;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the satellite and its orbit from a name in lower case. */
final class Orbits {

    private static final String START = "(?<![\\p{L}\\p{N}])";
    private static final String END = "(?![\\p{L}\\p{N}])";
    private static final Pattern SATELLITE = Pattern.compile(START + "(s[12][a-d])" + END);
    private static final Pattern PASS = Pattern.compile(START + "(?:(asc|ascending)|dsc|desc|descending)(?!\\p{L})");

    /** OPERA's {@code T137}, and {@code track_15}, {@code orbit15} and the like. More digits are an absolute orbit. */
    private static final Pattern TRACK = Pattern.compile(
            START + "(?:t(\\d{3})|(?:track|path|(?:rel|relative)?_?(?:orbit|orb))[-_ ]?(\\d{1,3}))" + END);

    /** A Sentinel-1 product: the end time, the absolute orbit and the data take. */
    private static final Pattern SENTINEL_1 =
            Pattern.compile("s1([ab])[-_].*t\\d{6}[-_](\\d{6})[-_]\\p{XDigit}{6}" + END);

    private static final int SENTINEL_1_CYCLE = 175;

    private Orbits() {}

    static Optional<String> satellite(String name) {
        Matcher found = SATELLITE.matcher(name);
        return found.find() ? Optional.of(found.group(1)) : Optional.empty();
    }

    static Optional<String> pass(String name) {
        Matcher found = PASS.matcher(name);
        return found.find() ? Optional.of(found.group(1) != null ? "ASCENDING" : "DESCENDING") : Optional.empty();
    }

    static OptionalInt track(String name) {
        Matcher found = TRACK.matcher(name);
        if (found.find()) {
            return OptionalInt.of(Integer.parseInt(found.group(found.group(1) != null ? 1 : 2)));
        }
        found = SENTINEL_1.matcher(name);
        if (!found.find()) {
            return OptionalInt.empty();
        }
        int firstOnTrackOne = found.group(1).equals("a") ? 73 : 27;
        return OptionalInt.of(Math.floorMod(Integer.parseInt(found.group(2)) - firstOnTrackOne, SENTINEL_1_CYCLE) + 1);
    }
}
