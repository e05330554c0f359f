package org.snapnmf.spark;

import java.util.List;
import org.snapnmf.cli.internal.MethodCall;

/** Hands out the tiles. */
interface Cluster {

    /**
     * Runs the task on each tile, at least once, and gives the receipts in the tiles' order.
     *
     * @param source the driver's, which tasks in its JVM may use instead of opening the scene again
     */
    List<Receipt> run(MethodCall<?> call, TileTask task, TileSource<?> source, List<Integer> tiles);
}
