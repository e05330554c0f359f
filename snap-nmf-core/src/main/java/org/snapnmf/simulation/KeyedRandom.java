package org.snapnmf.simulation;

import org.apache.commons.rng.UniformRandomProvider;

/**
 * SplitMix64 that can jump to the stream of any cell of a grid, so that a cell's numbers do not depend on which cells
 * were computed before it. One thread at a time may use an instance.
 */
final class KeyedRandom implements UniformRandomProvider {

    private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

    private final long key;
    private long state;

    /** Generators with the same seed and different purposes are independent. */
    KeyedRandom(long seed, String purpose) {
        key = mix(mix(seed) + purpose.hashCode());
    }

    /** Starts the stream of one cell from its beginning. */
    KeyedRandom at(int x, int y, int layer) {
        state = mix(mix(key + layer * GOLDEN_GAMMA) ^ ((long) y << 32 | x & 0xffffffffL));
        return this;
    }

    @Override
    public long nextLong() {
        state += GOLDEN_GAMMA;
        return mix(state);
    }

    private static long mix(long value) {
        long z = (value ^ value >>> 30) * 0xbf58476d1ce4e5b9L;
        z = (z ^ z >>> 27) * 0x94d049bb133111ebL;
        return z ^ z >>> 31;
    }
}
