package org.snapnmf.mois.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.snapnmf.mois.Divergence;
import org.snapnmf.mois.internal.kernel.PixelBlock;
import org.snapnmf.mois.internal.sample.SampleBlocks;

/**
 * A deterministic, strictly positive H: the mean temporal profiles of groups of pixels. The widest group is cut across
 * its principal axis until there is one for each factor. Profiles are relative to their pixel and band, so neither the
 * scale nor a bright target sways them.
 */
final class ProfileInitialisation {

    private static final int POWER_STEPS = 20;

    /** Sets apart the signatures of groups that do not differ. */
    private static final double NUDGE = 0.01;

    /** Pixels, as the square roots of their profiles, in which speckle has about the same variance everywhere. */
    private static final class Group {

        private final List<double[]> members;
        private final double[] centre;
        private final DMatrixRMaj offsets;
        private final double spread;

        Group(List<double[]> members, int bands) {
            this.members = members;
            centre = new double[bands];
            for (double[] member : members) {
                SampleBlocks.addTo(centre, member);
            }
            Arrays.setAll(centre, m -> members.isEmpty() ? 1 : centre[m] / members.size());
            offsets = new DMatrixRMaj(members.size(), bands);
            double squares = 0;
            for (int i = 0; i < members.size(); i++) {
                squares += subtractCentre(members.get(i), i * bands);
            }
            spread = squares;
        }

        private double subtractCentre(double[] member, int at) {
            double squares = 0;
            for (int m = 0; m < member.length; m++) {
                offsets.data[at + m] = member[m] - centre[m];
                squares += offsets.data[at + m] * offsets.data[at + m];
            }
            return squares;
        }

        /** The offsets times their scores, over the spread. EJML's product is slow for a single column. */
        private void weightedSum(double[] scores, double[] sum) {
            Arrays.fill(sum, 0);
            double scale = 1 / spread;
            for (int i = 0; i < scores.length; i++) {
                for (int m = 0; m < sum.length; m++) {
                    sum[m] += scale * offsets.data[i * sum.length + m] * scores[i];
                }
            }
        }

        List<Group> split() {
            if (!(spread > 0)) {
                return List.of(this, this);
            }
            DMatrixRMaj axis = new DMatrixRMaj(centre.length, 1);
            DMatrixRMaj scores = new DMatrixRMaj(members.size(), 1);
            Arrays.setAll(axis.data, m -> Math.sin(m + 1.0));
            for (int i = 0; i < POWER_STEPS; i++) {
                CommonOps_DDRM.mult(offsets, axis, scores);
                weightedSum(scores.data, axis.data);
            }
            List<double[]> above = new ArrayList<>();
            List<double[]> below = new ArrayList<>();
            for (int i = 0; i < members.size(); i++) {
                (scores.data[i] > 0 ? above : below).add(members.get(i));
            }
            return List.of(new Group(above, centre.length), new Group(below, centre.length));
        }
    }

    private ProfileInitialisation() {}

    /** H, with rows of mean 1, for the first {@code pixels} of {@code values[m]}. */
    static double[][] of(float[][] values, int pixels, int rank) {
        int bands = values.length;
        double[] typical = new double[bands];
        Arrays.setAll(typical, m -> geometricMean(values[m], pixels));
        List<double[]> profiles = new ArrayList<>();
        for (int i = 0; i < pixels; i++) {
            profiles.add(rootProfile(values, i, typical));
        }
        List<Group> groups = new ArrayList<>(List.of(new Group(profiles, bands)));
        while (groups.size() < rank) {
            Group widest = groups.stream()
                    .max(Comparator.comparingDouble(group -> group.spread))
                    .orElseThrow();
            groups.remove(widest);
            groups.addAll(widest.split());
        }
        double[][] h = new double[rank][bands];
        for (int r = 0; r < rank; r++) {
            double[] centre = groups.get(r).centre;
            for (int m = 0; m < bands; m++) {
                h[r][m] = typical[m] * (centre[m] * centre[m] + (m % rank == r ? 2 : 1) * NUDGE);
            }
            double mean = Arrays.stream(h[r]).sum() / bands;
            for (int m = 0; m < bands; m++) {
                h[r][m] /= mean;
            }
        }
        return h;
    }

    /** Of the first {@code enough} positive values, or 1 if there are none. */
    private static double geometricMean(float[] values, int enough) {
        double logs = 0;
        int count = 0;
        for (int i = 0; i < values.length && count < enough; i++) {
            if (PixelBlock.accepts(Divergence.IS, values[i])) {
                logs += Math.log(values[i]);
                count++;
            }
        }
        return Math.exp(logs / Math.max(1, count));
    }

    /** A missing value stands at the pixel's mean. */
    private static double[] rootProfile(float[][] values, int pixel, double[] typical) {
        double[] profile = new double[values.length];
        double sum = 0;
        int count = 0;
        for (int m = 0; m < values.length; m++) {
            if (PixelBlock.accepts(Divergence.IS, values[m][pixel])) {
                profile[m] = values[m][pixel] / typical[m];
                sum += profile[m];
                count++;
            }
        }
        for (int m = 0; m < values.length; m++) {
            profile[m] = profile[m] > 0 ? Math.sqrt(profile[m] * count / sum) : 1;
        }
        return profile;
    }
}
