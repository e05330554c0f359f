package org.snapnmf.simulation;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.snapnmf.raster.BandInfo;

/** The bands of a simulated stack, named as SNAP names those of calibrated Sentinel-1 images. */
final class Acquisitions {

    private static final LocalDate FIRST = LocalDate.of(2020, 1, 1);
    private static final DateTimeFormatter SNAP_DATE = DateTimeFormatter.ofPattern("ddMMMyyyy", Locale.ENGLISH);

    private Acquisitions() {}

    static List<BandInfo> bands(int count, int daysApart) {
        return IntStream.range(0, count)
                .mapToObj(index -> FIRST.plusDays((long) index * daysApart))
                .map(date -> BandInfo.of("Sigma0_VV_" + SNAP_DATE.format(date), "intensity", "Simulated backscatter"))
                .toList();
    }
}
