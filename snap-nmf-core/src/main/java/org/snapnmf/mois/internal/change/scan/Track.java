package org.snapnmf.mois.internal.change.scan;

import java.util.Arrays;

/**
 * Bands of one polarisation and one orbit, which can be compared with each other, and their baseline.
 *
 * @param name such as "VV ascending"; empty if nothing tells
 * @param bands indices into the stack, in the order of their dates
 * @param dates for each band, its date's number from 0
 * @param signatures H as [factor][band], each row with mean 1; at rank 1, the scene-wide gain of each date
 */
public record Track(String name, int[] bands, int[] dates, double[][] signatures) {

    /** A track before its fit, with equal gains. */
    public static Track of(String name, int[] bands, int[] dates) {
        return new Track(name, bands, dates, new double[0][]).withEqualGains();
    }

    public int rank() {
        return signatures.length;
    }

    public Track with(double[][] otherSignatures) {
        return new Track(name, bands, dates, otherSignatures);
    }

    public Track withEqualGains() {
        double[][] ones = new double[1][bands.length];
        Arrays.fill(ones[0], 1);
        return with(ones);
    }

    /** The bands at some positions, with equal gains. */
    public Track only(int[] positions) {
        return of(
                name,
                Arrays.stream(positions).map(m -> bands[m]).toArray(),
                Arrays.stream(positions).map(m -> dates[m]).toArray());
    }

    public boolean hasTwoDates() {
        return dates.length > 1 && dates[0] < dates[dates.length - 1];
    }

    /** For each of {@code dateCount} dates and for the end, how many bands come before it. */
    int[] bandsBefore(int dateCount) {
        int[] before = new int[dateCount + 1];
        for (int date : dates) {
            before[date + 1]++;
        }
        for (int date = 0; date < dateCount; date++) {
            before[date + 1] += before[date];
        }
        return before;
    }
}
