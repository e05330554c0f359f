package org.snapnmf.mois.internal.change;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.snapnmf.mois.internal.change.scan.Track;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.run.InputException;
import org.snapnmf.run.Wording;
import org.snapnmf.stack.BandName;

/**
 * The dates of a stack, and its bands sorted into tracks of one polarisation and one orbit.
 *
 * @param dates the name of each date, such as 2020-01-13, in their order
 * @param tracks each with two dates or more
 */
record Timeline(List<String> dates, List<Track> tracks, List<String> notices) {

    private static final Pattern NAMELESS = Pattern.compile("band_\\d+(?=_)");

    static Timeline of(List<BandInfo> bands) {
        List<BandName> names = bands.stream().map(BandName::of).toList();
        List<String> orbits = Orbits.of(names);
        List<String> notices = new ArrayList<>();
        int[] dateOf = new int[bands.size()];
        boolean dated = names.stream().allMatch(name -> name.date().isPresent());
        List<String> dates = dated ? byDate(names, dateOf) : byOrder(bands, names, dateOf, notices);
        List<String> places = dated ? placesInFiles(bands) : Collections.nCopies(bands.size(), "");
        Map<String, List<Integer>> groups = new TreeMap<>();
        for (int m = 0; m < bands.size(); m++) {
            String key = (names.get(m).polarisation().orElse(places.get(m)) + " " + orbits.get(m)).strip();
            groups.computeIfAbsent(key, k -> new ArrayList<>()).add(m);
        }
        List<Track> tracks = new ArrayList<>();
        List<String> alone = new ArrayList<>();
        groups.forEach((name, members) -> {
            Track track = track(name, members, dateOf);
            if (track.hasTwoDates()) {
                tracks.add(track);
            } else {
                members.forEach(m -> alone.add(bands.get(m).name() + (name.isEmpty() ? "" : " (" + name + ")")));
            }
        });
        if (tracks.isEmpty()) {
            throw new InputException("MoIS-Change needs two or more dates of one polarisation and one orbit, and the"
                    + " chosen bands are: " + Wording.list(alone) + ". Give more dates (in SNAP, join them with"
                    + " CreateStack), or choose other bands with `sourceBandNames`.");
        }
        if (!alone.isEmpty()) {
            notices.add("Not used, since no other date has their polarisation and orbit: " + Wording.list(alone) + ".");
        }
        return new Timeline(dates, tracks, notices);
    }

    /** Nameless bands of one file a date, such as band_1 and band_2, may be VV and VH. So each place is a series. */
    private static List<String> placesInFiles(List<BandInfo> bands) {
        List<String> places = bands.stream()
                .map(band -> NAMELESS.matcher(band.name()))
                .map(found -> found.lookingAt() ? found.group() : "")
                .toList();
        return places.stream()
                .map(place -> Collections.frequency(places, place) > 1 ? place : "")
                .toList();
    }

    private static Track track(String name, List<Integer> members, int[] dateOf) {
        int[] bands = members.stream()
                .sorted(Comparator.comparing(m -> dateOf[m]))
                .mapToInt(Integer::intValue)
                .toArray();
        return Track.of(name, bands, Arrays.stream(bands).map(m -> dateOf[m]).toArray());
    }

    private static List<String> byDate(List<BandName> names, int[] dateOf) {
        List<LocalDate> own =
                names.stream().map(name -> name.date().orElseThrow()).toList();
        List<LocalDate> dates = own.stream().distinct().sorted().toList();
        Arrays.setAll(dateOf, m -> Collections.binarySearch(dates, own.get(m)));
        return dates.stream().map(LocalDate::toString).toList();
    }

    /** The k-th band of each polarisation is the k-th date. */
    private static List<String> byOrder(
            List<BandInfo> bands, List<BandName> names, int[] dateOf, List<String> notices) {
        Map<String, Integer> counts = new HashMap<>();
        Arrays.setAll(dateOf, m -> counts.merge(names.get(m).polarisation().orElse(""), 1, Integer::sum) - 1);
        notices.add(
                (names.stream().anyMatch(name -> name.date().isPresent()) ? "Not every band has a" : "No band has a")
                        + " date in its name, so the order of the bands is taken as the order in time.");
        return counts.size() == 1
                ? bands.stream().map(BandInfo::name).toList()
                : IntStream.rangeClosed(1, Collections.max(counts.values()))
                        .mapToObj(date -> "date " + date)
                        .toList();
    }
}
