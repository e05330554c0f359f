package org.snapnmf.mois.internal.fit;

import java.util.Arrays;
import org.snapnmf.mois.Divergence;
import org.snapnmf.mois.Mixture;
import org.snapnmf.mois.ShapeEstimator;
import org.snapnmf.mois.internal.kernel.DivergenceTerms;
import org.snapnmf.mois.internal.kernel.FactorStep;
import org.snapnmf.mois.internal.kernel.GammaMixtures;
import org.snapnmf.mois.internal.kernel.Lanes;
import org.snapnmf.mois.internal.kernel.Leverage;
import org.snapnmf.mois.internal.kernel.PixelBlock;
import org.snapnmf.mois.internal.kernel.PixelSolver;
import org.snapnmf.mois.internal.kernel.Signatures;
import org.snapnmf.mois.internal.kernel.SpeckleWeights;
import org.snapnmf.mois.internal.sample.SampleBlocks;
import org.snapnmf.run.internal.ScratchPool;

/**
 * W and H of a sample while they are fitted, by Newton steps in turn. H is carried on past each step as long as the
 * loss falls, since plain alternation creeps along the valley in which W and H trade places.
 */
final class AlternatingNewton {

    private static final double LARGEST_MOMENTUM = 0.8;

    /**
     * Under a mixture, the penalty on each -ln h, in log-likelihood for each pixel that uses the factor. Without it the
     * signatures spread until they touch zero, only so that pixels can fit more of their own speckle.
     */
    private static final double BARRIER = 0.12;

    /** A mixture must raise the log-likelihood per value by this much, or the speckle counts as one Gamma distribution. */
    private static final double SMALLEST_GAIN = 1e-4;

    /** The least share of a band that a signature keeps, so that no pixel's q is ever 0. */
    private static final double FLOOR = 1e-4;

    private final class Scratch {
        private final FactorStep step = new FactorStep(bands, rank);
        private final SignatureStep.Rows rows = new SignatureStep.Rows(rank);
        private final SpeckleWeights speckle = new SpeckleWeights();
        private final Leverage leverage = new Leverage(bands, rank);
        private final float[] first = new float[Lanes.SIZE];
        private final float[] second = new float[Lanes.SIZE];
    }

    private final class Sums {
        private final SignatureStep step = new SignatureStep(bands, rank);
        private final DevianceHistogram histogram = weighted ? new DevianceHistogram() : null;
        private double loss;

        private void add(Sums other) {
            step.add(other.step);
            loss += other.loss;
            if (histogram != null) {
                histogram.add(other.histogram);
            }
        }
    }

    private final int bands;
    private final int rank;
    private final Divergence divergence;
    private final boolean weighted;
    private final SampleBlocks cut;
    private final PixelBlock[] blocks;
    private final float[][][] weights;
    private final double valueCount;
    private final ScratchPool<Scratch> scratch = new ScratchPool<>(Scratch::new);
    private double[][] h;
    private double[][] stepped;
    private double lastLoss = Double.POSITIVE_INFINITY;
    private double momentum = LARGEST_MOMENTUM;
    private Mixture mixture;
    private DevianceHistogram deviances;

    /**
     * Takes the pixels of {@code values[m]} that the cut covers, and solves them for the starting H.
     *
     * @param mixture the start of the mixture that weighs the values, or null for equal weights
     */
    AlternatingNewton(float[][] values, SampleBlocks cut, double[][] start, Divergence divergence, Mixture mixture) {
        this.bands = values.length;
        this.rank = start.length;
        this.divergence = divergence;
        this.weighted = mixture != null;
        this.mixture = mixture;
        this.cut = cut;
        this.blocks = new PixelBlock[cut.count()];
        this.weights = new float[blocks.length][][];
        this.h = start;
        this.stepped = start;
        Signatures signatures = new Signatures(start);
        Mixture speckleModel = weighted ? mixture : GammaMixtures.ofSingleGamma(1, 1);
        ScratchPool<PixelSolver> solvers = new ScratchPool<>(
                () -> new PixelSolver(signatures, divergence, ShapeEstimator.CORRECTED, speckleModel));
        // The count of valid values, the sum of their pixels' levels, and the count of those pixels.
        double[] totals = sum(3, (sums, b) -> load(values, b, signatures, solvers, sums));
        valueCount = totals[0];
        for (int b = 0; b < blocks.length && DivergenceTerms.degree(divergence) > 0; b++) {
            weights[b] = levelWeights(blocks[b], totals[1] / totals[2] * rank);
        }
    }

    private void load(
            float[][] values, int b, Signatures signatures, ScratchPool<PixelSolver> solvers, double[] totals) {
        PixelBlock block = new PixelBlock(bands, rank);
        blocks[b] = block;
        block.load(values, cut.offset(b), cut.size(b), signatures, divergence);
        weights[b] = weighted ? Lanes.rows(bands) : block.valid;
        solvers.lend(solver -> solver.solve(block, weights[b]));
        for (float[] valid : block.valid) {
            totals[0] += Lanes.dot(valid, valid, block.size());
        }
        for (int i = 0; i < block.size(); i++) {
            if (block.level[i] >= 0) {
                totals[1] += block.level[i];
                totals[2]++;
            }
        }
    }

    /** Gives back to each pixel the weight that dividing it by its level has taken. */
    private float[][] levelWeights(PixelBlock block, double meanValue) {
        float[][] rows = Lanes.rows(bands);
        for (int i = 0; i < block.size(); i++) {
            float weight = block.level[i] > 0
                    ? (float) Math.pow(block.level[i] / meanValue, DivergenceTerms.degree(divergence))
                    : 0;
            for (int m = 0; m < bands; m++) {
                rows[m][i] = weight * block.valid[m][i];
            }
        }
        return rows;
    }

    private double[] sum(int length, SampleBlocks.Visit<double[]> visit) {
        return cut.sum(() -> new double[length], visit, SampleBlocks::addTo);
    }

    /** One step on W, then on the mixture if one is in use, then on H. Returns the loss before the step on H. */
    double iterate() {
        Signatures signatures = new Signatures(h);
        SpeckleWeights.Terms terms = weighted ? new SpeckleWeights.Terms(mixture, 1, 0) : null;
        Sums sums = cut.sum(Sums::new, (sum, b) -> scratch.lend(s -> visit(b, signatures, terms, s, sum)), Sums::add);
        double loss = sums.loss / valueCount;
        if (weighted) {
            deviances = sums.histogram;
            mixture = deviances.improve(mixture, 5);
            loss = deviances.loss(mixture);
            sums.step.holdOffZero(h, BARRIER / GammaMixtures.meanShape(mixture));
        }
        boolean fell = loss < lastLoss;
        momentum = fell ? Math.min(LARGEST_MOMENTUM, 1.05 * momentum) : momentum / 1.5;
        advance(sums.step.next(h), fell ? momentum : 0);
        lastLoss = loss;
        return loss;
    }

    private void visit(int b, Signatures signatures, SpeckleWeights.Terms terms, Scratch s, Sums sums) {
        PixelBlock block = blocks[b];
        int n = block.size();
        s.step.apply(block, signatures, divergence, weighted ? weights[b] : block.valid);
        if (weighted) {
            s.leverage.compute(block, signatures, weights[b]);
        }
        for (int m = 0; m < bands; m++) {
            if (weighted) {
                float[] deviance = s.speckle.deviance(block, signatures, m);
                Lanes.addScaled(deviance, deviance, 0.5f, s.leverage.variance(m), n);
                sums.histogram.add(deviance, block.valid[m], n);
                s.speckle.weigh(terms, deviance, block.valid[m], weights[b][m], n);
            } else {
                block.reconstruct(signatures, m, s.first);
                sums.loss += DivergenceTerms.sum(divergence, block.x[m], weights[b][m], s.first, s.second, n);
            }
        }
        sums.step.add(block, signatures, divergence, weights[b], s.rows);
    }

    private void advance(double[][] next, double carry) {
        double[][] ahead = new double[rank][bands];
        for (int m = 0; m < bands; m++) {
            double total = 0;
            for (int r = 0; r < rank; r++) {
                total += next[r][m];
            }
            for (int r = 0; r < rank; r++) {
                next[r][m] = Math.max(next[r][m], FLOOR * total);
                ahead[r][m] = Math.max(next[r][m] + carry * (next[r][m] - stepped[r][m]), next[r][m] / 2);
            }
        }
        stepped = next;
        h = ahead;
    }

    /** H after the last step, without the momentum. */
    double[][] signatures() {
        return stepped;
    }

    /** The mixture in use, or null. */
    Mixture mixture() {
        return mixture;
    }

    /** The mixture, or one distribution in its form where that is as likely: equal weights cost half as much a pixel. */
    Mixture simplestMixture() {
        Mixture one = deviances.improve(GammaMixtures.ofSingleGamma(1, 1), 1);
        return deviances.loss(one) - deviances.loss(mixture) > SMALLEST_GAIN
                ? mixture
                : GammaMixtures.ofSingleGamma(
                        GammaMixtures.largestShape(one), mixture.components().size());
    }

    /** The mean of v where every valid value has weight 1: the pixels' free factors per value. */
    double meanLeverage() {
        Signatures signatures = new Signatures(h);
        SampleBlocks.Visit<double[]> visit = (sums, b) -> scratch.lend(s -> {
            s.leverage.compute(blocks[b], signatures, blocks[b].valid);
            for (int m = 0; m < bands; m++) {
                sums[0] += Lanes.dot(s.leverage.variance(m), blocks[b].valid[m], blocks[b].size());
            }
        });
        return sum(1, visit)[0] / valueCount;
    }

    /** The mean of e - ln e - 1 over the positive values. */
    double meanDeviance() {
        Signatures signatures = new Signatures(h);
        SampleBlocks.Visit<double[]> visit = (sums, b) -> scratch.lend(s -> {
            PixelBlock block = blocks[b];
            for (int m = 0; m < bands; m++) {
                float[] counted = positive(block, m, s.first);
                sums[0] += Lanes.dot(s.speckle.deviance(block, signatures, m), counted, block.size());
                sums[1] += Lanes.dot(counted, counted, block.size());
            }
        });
        double[] sums = sum(2, visit);
        return sums[0] / Math.max(1, sums[1]);
    }

    private float[] positive(PixelBlock block, int band, float[] out) {
        if (DivergenceTerms.degree(divergence) == 0) {
            return block.valid[band];
        }
        Arrays.fill(out, 0);
        for (int i = 0; i < block.size(); i++) {
            if (block.x[band][i] > 0) {
                out[i] = block.valid[band][i];
            }
        }
        return out;
    }
}
