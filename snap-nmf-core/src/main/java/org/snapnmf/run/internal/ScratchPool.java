package org.snapnmf.run.internal;

import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Lends scratch space to whichever thread asks. Unlike a thread-local, it is freed with its owner. */
public final class ScratchPool<T> {

    private final Deque<T> idle = new ConcurrentLinkedDeque<>();
    private final Supplier<T> maker;

    public ScratchPool(Supplier<T> maker) {
        this.maker = maker;
    }

    public void lend(Consumer<T> borrower) {
        T item = idle.pollFirst();
        if (item == null) {
            item = maker.get();
        }
        borrower.accept(item);
        idle.addFirst(item);
    }
}
