package org.snapnmf.spark;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import org.snapnmf.cli.internal.MethodCall;
import org.snapnmf.run.Workers;

/** Runs the tiles in turn as an executor would: from a serialised task, on a scene that it opens itself. */
final class SerialCluster implements Cluster {

    /** The tiles that were asked for. */
    final List<Integer> given = new ArrayList<>();

    /** The last task that was sent. */
    TileTask task;

    private final IntConsumer beforeTile;

    SerialCluster() {
        this(done -> {});
    }

    /** @param beforeTile is told how many tiles are done */
    SerialCluster(IntConsumer beforeTile) {
        this.beforeTile = beforeTile;
    }

    /** One whose driver dies after some tiles. */
    static SerialCluster crashingAfter(int tiles) {
        return new SerialCluster(done -> {
            if (done == tiles) {
                throw new IllegalStateException("crash");
            }
        });
    }

    @Override
    public List<Receipt> run(MethodCall<?> call, TileTask sent, TileSource<?> source, List<Integer> tiles) {
        task = copy(sent);
        given.addAll(tiles);
        List<Receipt> receipts = new ArrayList<>();
        try {
            for (int tile : tiles) {
                beforeTile.accept(receipts.size());
                receipts.add(Receipt.parse(task.run(tile, Workers.of(1)).text()));
            }
            return receipts;
        } finally {
            TileSource<?> opened = TileTask.SOURCES.remove(task.runId());
            if (opened != null) {
                opened.scene().close();
            }
        }
    }

    private static TileTask copy(TileTask task) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(task);
            out.flush();
            return (TileTask) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
        } catch (IOException | ClassNotFoundException e) {
            throw new AssertionError(e);
        }
    }
}
