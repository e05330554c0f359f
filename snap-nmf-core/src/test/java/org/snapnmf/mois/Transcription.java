package org.snapnmf.mois;

import java.util.Arrays;
import org.apache.commons.numbers.gamma.Digamma;
import org.apache.commons.numbers.gamma.LogGamma;

/** Equations (3) to (12) of Liu, Liao, Li and Philips, written out plainly. It shares no code with the core. */
public final class Transcription {

    public final double[][] w;
    public final double[][] h;
    public final double[] pi;
    public final double[] alpha;
    private final float[][] x;

    /** Takes X as [m][n], W as [n][r] and H as [r][m]. */
    public Transcription(float[][] x, double[][] w, double[][] h, double[] pi, double[] alpha) {
        this.x = x;
        this.w = Arrays.stream(w).map(double[]::clone).toArray(double[][]::new);
        this.h = Arrays.stream(h).map(double[]::clone).toArray(double[][]::new);
        this.pi = pi.clone();
        this.alpha = alpha.clone();
    }

    /** Equation (3). */
    public static double gam(double e, double shape) {
        return Math.exp(shape * Math.log(shape) - LogGamma.value(shape) + (shape - 1) * Math.log(e) - shape * e);
    }

    public double q(int n, int m) {
        double sum = 0;
        for (int r = 0; r < h.length; r++) {
            sum += w[n][r] * h[r][m];
        }
        return sum;
    }

    /** The sum of the logarithms of equation (5). */
    public double logLikelihood() {
        double sum = 0;
        for (int n = 0; n < w.length; n++) {
            for (int m = 0; m < x.length; m++) {
                double density = 0;
                for (int k = 0; k < pi.length; k++) {
                    density += pi[k] / q(n, m) * gam(x[m][n] / q(n, m), alpha[k]);
                }
                sum += Math.log(density);
            }
        }
        return sum;
    }

    public void iterate() {
        double[][][] gamma = new double[w.length][x.length][pi.length];
        double[] counts = new double[pi.length];
        double[] deviances = new double[pi.length];
        for (int n = 0; n < w.length; n++) {
            for (int m = 0; m < x.length; m++) {
                double e = x[m][n] / q(n, m);
                Arrays.setAll(gamma[n][m], k -> pi[k] * gam(e, alpha[k]));
                double total = Arrays.stream(gamma[n][m]).sum();
                for (int k = 0; k < pi.length; k++) {
                    gamma[n][m][k] /= total;
                    counts[k] += gamma[n][m][k];
                    deviances[k] += gamma[n][m][k] * (e - Math.log(e) - 1);
                }
            }
        }
        Arrays.setAll(pi, k -> counts[k] / w.length / x.length);
        Arrays.setAll(alpha, k -> bisect(deviances[k] / counts[k]));
        double[][] eta = new double[w.length][x.length];
        for (int n = 0; n < w.length; n++) {
            for (int m = 0; m < x.length; m++) {
                for (int k = 0; k < pi.length; k++) {
                    eta[n][m] += gamma[n][m][k] * alpha[k];
                }
            }
        }
        update(eta, 0, 0.5);
    }

    public static double bisect(double deviance) {
        double low = 1e-3;
        double high = 1e6;
        for (int i = 0; i < 100; i++) {
            double middle = Math.sqrt(low * high);
            if (Math.log(middle) - Digamma.value(middle) > deviance) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Equations (11) and (12) for beta 0 and exponent 1/2; Lee and Seung's updates for beta 1 and 2. */
    public void update(double[][] eta, int beta, double exponent) {
        double[][] up = new double[h.length][x.length];
        double[][] down = new double[h.length][x.length];
        for (int n = 0; n < w.length; n++) {
            double[] over = new double[h.length];
            double[] under = new double[h.length];
            for (int m = 0; m < x.length; m++) {
                double q = q(n, m);
                for (int r = 0; r < h.length; r++) {
                    over[r] += eta[n][m] * h[r][m] * x[m][n] * power(q, beta) / (q * q);
                    under[r] += eta[n][m] * h[r][m] * power(q, beta) / q;
                }
            }
            for (int r = 0; r < h.length; r++) {
                w[n][r] *= Math.pow(over[r] / under[r], exponent);
            }
            for (int m = 0; m < x.length; m++) {
                double q = q(n, m);
                for (int r = 0; r < h.length; r++) {
                    up[r][m] += eta[n][m] * w[n][r] * x[m][n] * power(q, beta) / (q * q);
                    down[r][m] += eta[n][m] * w[n][r] * power(q, beta) / q;
                }
            }
        }
        for (int r = 0; r < h.length; r++) {
            for (int m = 0; m < x.length; m++) {
                h[r][m] *= Math.pow(up[r][m] / down[r][m], exponent);
            }
        }
    }

    private static double power(double q, int beta) {
        return beta == 0 ? 1 : beta == 1 ? q : q * q;
    }

    /** The divergences under equation (1). */
    public static double divergence(double x, double q, int beta) {
        return switch (beta) {
            case 0 -> x / q - Math.log(x / q) - 1;
            case 1 -> x * Math.log(x / q) - x + q;
            default -> (x - q) * (x - q);
        };
    }
}
