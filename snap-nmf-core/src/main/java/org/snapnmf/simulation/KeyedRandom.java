package org.snapnmf.simulation;

import org.apache.commons.rng.UniformRandomProvider;
import org.snapnmf.run.SplitMix;

/**
 * SplitMix64 that can jump to the stream of any cell of a grid, so that a cell's numbers do not depend on which cells
 * were computed before it. One thread at a time may use an instance.
 */
final class KeyedRandom implements UniformRandomProvider {

    private final long key;
    private long state;

    /** Generators with the same seed and different purposes are independent. */
    KeyedRandom(long seed, String purpose) {
        key = SplitMix.mix(SplitMix.mix(seed) + purpose.hashCode());
    }

    /** Starts the stream of one cell from its beginning. */
    KeyedRandom at(int x, int y, int layer) {
        state = SplitMix.mix(SplitMix.mix(key + layer * SplitMix.GOLDEN_GAMMA) ^ ((long) y << 32 | x & 0xffffffffL));
        return this;
    }

    @Override
    public long nextLong() {
        state += SplitMix.GOLDEN_GAMMA;
        return SplitMix.mix(state);
    }
}
