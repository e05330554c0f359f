package org.snapnmf.run;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;

/**
 * Runs numbered tasks on a fixed number of threads. Results stay the same for any number of threads as long as the
 * work is cut by the data alone, and each task's partial result is added in the order of the tasks.
 *
 * <p>The threads are not those of the common fork-join pool: tasks block on reading, and inside SNAP the pool is shared
 * with the whole application.
 */
public final class Workers {

    private static final ExecutorService POOL = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "snap-nmf-worker");
        thread.setDaemon(true);
        return thread;
    });

    /** Waking a thread can take as long as a whole task of a fit, so the caller waits this long without sleeping. */
    private static final long SPIN_NANOSECONDS = 500_000;

    private final int threads;

    private Workers(int threads) {
        this.threads = threads;
    }

    public static Workers of(int threads) {
        if (threads < 1) {
            throw new InputException("`threads` is " + threads + ". Give 1 or more.");
        }
        return new Workers(threads);
    }

    /** One thread for each core. */
    public static Workers all() {
        return new Workers(Runtime.getRuntime().availableProcessors());
    }

    public int threads() {
        return threads;
    }

    /**
     * Runs tasks 0 to {@code count - 1}, started in that order, and returns when all have ended. The calling thread
     * takes part. After a failure no further task starts, and the first failure is thrown as it is.
     */
    public void forEach(int count, IntConsumer task) {
        AtomicInteger next = new AtomicInteger();
        AtomicReference<Throwable> failure = new AtomicReference<>();
        // Tasks are awaited, not threads: one that wakes too late finds nothing to do, and holds nobody up.
        Semaphore ended = new Semaphore(0);
        Runnable drain = () -> {
            for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
                try {
                    if (failure.get() == null) {
                        task.accept(i);
                    }
                } catch (Throwable e) {
                    failure.compareAndSet(null, e);
                } finally {
                    ended.release();
                }
            }
        };
        for (int i = 1; i < Math.min(threads, count); i++) {
            POOL.execute(drain);
        }
        drain.run();
        long deadline = System.nanoTime() + SPIN_NANOSECONDS;
        while (ended.availablePermits() < count && System.nanoTime() - deadline < 0) {
            Thread.onSpinWait();
        }
        ended.acquireUninterruptibly(count);
        rethrow(failure.get());
    }

    private static void rethrow(Throwable failure) {
        if (failure instanceof RuntimeException e) {
            throw e;
        }
        if (failure instanceof Error e) {
            throw e;
        }
        if (failure != null) {
            throw new IllegalStateException(failure);
        }
    }
}
