package org.snapnmf.stack;

import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.stack.internal.BandFact;

/**
 * Finds the bands that are frames of one pass: they show the same quantity, from the same satellite and direction, and
 * either follow each other within minutes, or share their date and lie side by side.
 */
final class Passes {

    /** Frames follow each other after 3 to 60 seconds. The next pass of a satellite comes over 90 minutes later. */
    private static final long MAX_GAP_SECONDS = 180;

    private static final long DAY_SECONDS = 86_400;

    /** Times, orbits, tiles, swaths, and the words and numbers by which people tell parts apart. */
    private static final Pattern FRAME_WORD = Pattern.compile(
            "t?\\d{6,}z?|t\\d{3,4}|t\\d\\d[a-z]{3}|\\d\\d?|[a-z]|[ie]w\\d"
                    + "|(frame|slice|scene|tile|part|burst|f)\\d*|(north|south)?(east|west)?|top|bottom|upper|lower|left|right");

    private static final Pattern PRODUCT_ID = Pattern.compile("\\p{XDigit}{4}|\\p{XDigit}{6}");

    /** @param second from 1970; the start of the day where the time is not known */
    private record Frame(
            int band,
            long second,
            boolean timed,
            Optional<String> satellite,
            Optional<String> pass,
            OptionalInt track) {

        static Frame of(int band, BandName name) {
            Optional<LocalTime> time = name.time();
            long second = name.date().orElseThrow().toEpochSecond(time.orElse(LocalTime.MIDNIGHT), ZoneOffset.UTC);
            return new Frame(band, second, time.isPresent(), name.satellite(), name.pass(), name.track());
        }

        long day() {
            return Math.floorDiv(second, DAY_SECONDS);
        }

        /** Whether the times alone can tell. A track's number changes within a pass, at the equator. */
        boolean differsInTime(Frame other) {
            return timed && other.timed && second != other.second;
        }

        boolean couldShareAPass(Frame other) {
            boolean sameTrack = track.isEmpty() || other.track.isEmpty() || track.equals(other.track);
            return agree(satellite, other.satellite)
                    && agree(pass, other.pass)
                    && (differsInTime(other) || day() == other.day() && sameTrack);
        }

        private static boolean agree(Optional<String> a, Optional<String> b) {
            return a.isEmpty() || b.isEmpty() || a.equals(b);
        }
    }

    private final long maxGap;
    private final BiPredicate<Integer, Integer> sideBySide;

    private Passes(long maxGap, BiPredicate<Integer, Integer> sideBySide) {
        this.maxGap = maxGap;
        this.sideBySide = sideBySide;
    }

    /** Joins by the times, and where they cannot tell, by a test on two bands' indices. */
    static Passes byTimeOr(BiPredicate<Integer, Integer> sideBySide) {
        return new Passes(MAX_GAP_SECONDS, sideBySide);
    }

    /** Joins only bands whose times cannot tell. */
    static Passes onlyBy(BiPredicate<Integer, Integer> sideBySide) {
        return new Passes(0, sideBySide);
    }

    /** Joins by the times, and by what the source says about its files. */
    static Passes declaredIn(List<BandInfo> bands) {
        return byTimeOr((a, b) -> {
            Optional<String> mosaic = BandFact.MOSAIC.of(bands.get(a));
            return mosaic.isPresent() && mosaic.equals(BandFact.MOSAIC.of(bands.get(b)));
        });
    }

    /** The bands {@code among} as {@code [pass][frame]}, both in the order of {@code among}. */
    List<List<Integer>> group(List<BandInfo> bands, List<Integer> among) {
        List<List<Integer>> groups = new ArrayList<>();
        Map<Integer, Integer> place = new HashMap<>();
        Map<String, List<Frame>> byQuantity = new HashMap<>();
        for (int band : among) {
            place.put(band, place.size());
            BandName name = BandName.of(bands.get(band));
            if (name.date().isEmpty()) {
                groups.add(List.of(band));
            } else {
                byQuantity
                        .computeIfAbsent(quantity(bands.get(band), name), key -> new ArrayList<>())
                        .add(Frame.of(band, name));
            }
        }
        for (List<Frame> frames : byQuantity.values()) {
            for (List<Frame> pass : chain(frames)) {
                groups.add(pass.stream()
                        .map(Frame::band)
                        .sorted(Comparator.comparing(place::get))
                        .toList());
            }
        }
        groups.sort(Comparator.comparing(group -> place.get(group.get(0))));
        return groups;
    }

    private List<List<Frame>> chain(List<Frame> frames) {
        frames.sort(Comparator.comparingLong(Frame::second));
        List<List<Frame>> passes = new ArrayList<>();
        int open = 0;
        for (Frame frame : frames) {
            while (open < passes.size() && passes.get(open).get(0).day() < frame.day() - 1) {
                open++;
            }
            int found = open;
            while (found < passes.size() && !belongs(frame, passes.get(found))) {
                found++;
            }
            if (found == passes.size()) {
                passes.add(new ArrayList<>());
            }
            passes.get(found).add(frame);
        }
        return passes;
    }

    private boolean belongs(Frame frame, List<Frame> pass) {
        boolean linked = false;
        for (Frame member : pass) {
            if (!frame.couldShareAPass(member)) {
                return false;
            }
            if (frame.differsInTime(member)) {
                linked |= frame.second() - member.second() <= maxGap;
            } else if (sideBySide.test(member.band(), frame.band())) {
                linked = true;
            } else {
                return false;
            }
        }
        return linked;
    }

    /** Equal for the bands that show one quantity, on any date and in any frame. */
    static String quantity(BandInfo band, BandName name) {
        // A polarisation says nearly all. Other bands, such as B02 and B03, may differ in any word.
        boolean polarised = name.polarisation().isPresent() && BandKind.of(band, name) == BandKind.BACKSCATTER;
        boolean product = name.satellite().isPresent();
        StringBuilder key = new StringBuilder(name.polarisation().orElse(""));
        String before = "";
        for (String word : name.words()) {
            boolean ofFrame = FRAME_WORD.matcher(word).matches()
                    || BandName.isFormWord(word)
                    || product && PRODUCT_ID.matcher(word).matches();
            if (before.equals("band") || (polarised ? BandKind.isRadarWord(word) : !ofFrame)) {
                key.append(' ').append(word);
            }
            before = word;
        }
        return key.toString();
    }
}
