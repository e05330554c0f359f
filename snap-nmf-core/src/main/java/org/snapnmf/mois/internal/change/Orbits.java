package org.snapnmf.mois.internal.change;

import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;
import org.snapnmf.stack.BandName;

/** Tells the orbits of bands apart by their track, or else by their time of day, or else by their pass. */
final class Orbits {

    /** Neighbouring tracks of Sentinel-1 pass 8 minutes apart, and the frames of one track within seconds. */
    private static final int SAME_ORBIT_SECONDS = 240;

    private static final int DAY_SECONDS = 86_400;

    private Orbits() {}

    /** A name for each band's orbit. All are empty if nothing tells of more than one. */
    static List<String> of(List<BandName> bands) {
        List<List<String>> clues = List.of(
                bands.stream().map(Orbits::track).toList(),
                times(bands),
                bands.stream()
                        .map(band -> band.pass().orElse("").toLowerCase(Locale.ROOT))
                        .toList());
        for (List<String> clue : clues) {
            if (!clue.contains("") && known(clue) > 1) {
                return clue;
            }
        }
        boolean oneTrack = !clues.get(0).contains("");
        for (List<String> clue : clues) {
            if (!oneTrack && known(clue) > 1) {
                return clue.stream()
                        .map(name -> name.isEmpty() ? "unknown orbit" : name)
                        .toList();
            }
        }
        return bands.stream().map(band -> "").toList();
    }

    private static long known(List<String> names) {
        return names.stream().filter(name -> !name.isEmpty()).distinct().count();
    }

    private static String track(BandName band) {
        return band.track().isPresent() ? "track " + band.track().getAsInt() : "";
    }

    private static List<String> times(List<BandName> bands) {
        TreeSet<Integer> seconds = new TreeSet<>();
        bands.forEach(band -> band.time().ifPresent(time -> seconds.add(time.toSecondOfDay())));
        return bands.stream()
                .map(band -> band.time()
                        .map(time -> "at " + earliestNear(time.toSecondOfDay(), seconds))
                        .orElse(""))
                .toList();
    }

    /** Walks back, also across midnight, as long as the times are close. */
    private static LocalTime earliestNear(int second, TreeSet<Integer> all) {
        int earliest = second;
        for (int step = 1; step < all.size(); step++) {
            int previous = earliest == all.first() ? all.last() : all.lower(earliest);
            if (Math.floorMod(earliest - previous, DAY_SECONDS) > SAME_ORBIT_SECONDS) {
                break;
            }
            earliest = previous;
        }
        return LocalTime.ofSecondOfDay(earliest).truncatedTo(ChronoUnit.MINUTES);
    }
}
