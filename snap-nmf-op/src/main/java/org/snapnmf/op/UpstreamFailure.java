package org.snapnmf.op;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import javax.media.jai.JAI;
import javax.media.jai.util.ImagingListener;
import org.snapnmf.run.InputException;

/**
 * Keeps the reason why a source tile failed during a fit. In a graph JAI tells it only to a listener of SNAP's, which is
 * not asked after a failed fit, and the reader of the tile gets a null.
 */
final class UpstreamFailure implements ImagingListener {

    private final ImagingListener next;
    private final AtomicReference<Throwable> first = new AtomicReference<>();

    private UpstreamFailure(ImagingListener next) {
        this.next = next;
    }

    /** Runs the work. If a source tile makes it fail, the failure has that tile's own message. */
    static void watch(Runnable work) {
        JAI jai = JAI.getDefaultInstance();
        UpstreamFailure listener = new UpstreamFailure(jai.getImagingListener());
        jai.setImagingListener(listener);
        try {
            work.run();
        } catch (InputException | CancellationException foreseen) {
            throw foreseen;
        } catch (RuntimeException e) {
            Throwable reason = listener.first.get();
            throw reason == null ? e : new InputException("The source cannot be read: " + describe(reason), reason);
        } finally {
            // Another run may have put its own listener on top since.
            if (jai.getImagingListener() == listener) {
                jai.setImagingListener(listener.next);
            }
        }
    }

    private static String describe(Throwable reason) {
        return reason.getMessage() != null ? reason.getMessage() : reason.toString();
    }

    @Override
    public boolean errorOccurred(String message, Throwable thrown, Object where, boolean isRetryable) {
        // JAI also reports here that it has no native library, which does no harm.
        if (!thrown.getClass().getSimpleName().equals("MediaLibLoadException")) {
            first.compareAndSet(null, thrown);
        }
        return next.errorOccurred(message, thrown, where, isRetryable);
    }
}
