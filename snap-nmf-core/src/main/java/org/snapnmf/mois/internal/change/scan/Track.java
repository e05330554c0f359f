package org.snapnmf.mois.internal.change.scan;

import java.util.Arrays;

/**
 * Bands of one polarisation and one orbit, which can be compared with each other, and their baseline.
 *
 * @param name such as "VV ascending"; empty if nothing tells
 * @param bands indices into the stack, in the order of their dates
 * @param dates for each band, its date's number from 0
 * @param gains for each band, its intensity over the whole scene, with mean 1
 * @param signatures H as [factor][band], each row with mean 1; no row where the gains are the baseline
 */
public record Track(String name, int[] bands, int[] dates, double[] gains, double[][] signatures) {

    /** A track before its fit, with equal gains. */
    public static Track of(String name, int[] bands, int[] dates) {
        double[] gains = new double[bands.length];
        Arrays.fill(gains, 1);
        return new Track(name, bands, dates, gains, new double[0][]);
    }

    public int rank() {
        return Math.max(1, signatures.length);
    }

    /** The same bands with only these gains as their baseline. */
    public Track withGains(double[] otherGains) {
        return new Track(name, bands, dates, otherGains, new double[0][]);
    }

    public Track withSignatures(double[][] otherSignatures) {
        return new Track(name, bands, dates, gains, otherSignatures);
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
