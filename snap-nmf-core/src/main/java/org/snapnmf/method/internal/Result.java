package org.snapnmf.method.internal;

import java.util.List;
import java.util.Optional;
import org.snapnmf.raster.Position;
import org.snapnmf.raster.Raster;
import org.snapnmf.stack.Stack;

/**
 * A fitted model applied to its input. Reading a window computes it, and a pixel has the same bits in whichever window
 * it is read. Ask for all bands of a window at once.
 */
public interface Result extends Raster {

    /** The chosen bands as linear values. */
    Stack input();

    /** All that the user should be told, from the choice of bands to the end of the fit. */
    List<String> notices();

    /** The headline figures of the fit. */
    List<Fact> facts();

    /** How many pixels beyond a window are read from the input to compute it. */
    int margin();

    @Override
    default int width() {
        return input().width();
    }

    @Override
    default int height() {
        return input().height();
    }

    @Override
    default Optional<Position> position(double x, double y) {
        return input().position(x, y);
    }
}
