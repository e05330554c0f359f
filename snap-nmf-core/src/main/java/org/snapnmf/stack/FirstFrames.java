package org.snapnmf.stack;

import java.util.AbstractList;
import java.util.List;

/**
 * The first frame of each chosen pass, as an immutable list that remembers the others. This lets a {@link BandChoice}
 * carry its frames while its indices stay one for each band of the stack.
 */
final class FirstFrames extends AbstractList<Integer> {

    private final List<List<Integer>> frames;

    /** Takes indices of source bands, as {@code [pass][frame]}. */
    FirstFrames(List<List<Integer>> frames) {
        this.frames = frames.stream().map(List::copyOf).toList();
    }

    List<List<Integer>> frames() {
        return frames;
    }

    @Override
    public Integer get(int index) {
        return frames.get(index).get(0);
    }

    @Override
    public int size() {
        return frames.size();
    }
}
