package org.snapnmf.run;

/**
 * Hashes from SplitMix64, for random choices that must not depend on the order in which they are made.
 *
 * <p>Internal: public only because other packages of SNAP-NMF use it.
 */
public final class SplitMix {

    /** The step between the generator's states. */
    public static final long GOLDEN_GAMMA = 0x9E3779B97F4A7C15L;

    private SplitMix() {}

    /** A well-mixed function of two numbers. */
    public static long hash(long seed, long value) {
        return mix(seed * 0xD1342543DE82EF95L + (value + 1) * GOLDEN_GAMMA);
    }

    /** The generator's finaliser. */
    public static long mix(long value) {
        long z = (value ^ (value >>> 30)) * 0xBF58476D1CE4E5B9L;
        z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
        return z ^ (z >>> 31);
    }
}
