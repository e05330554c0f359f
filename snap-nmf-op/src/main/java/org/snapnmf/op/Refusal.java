package org.snapnmf.op;

import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.util.concurrent.CancellationException;
import org.esa.snap.core.gpf.OperatorCancelException;
import org.esa.snap.core.gpf.OperatorException;
import org.snapnmf.run.InputException;

/** A failure whose message says all that the user needs. */
final class Refusal extends OperatorException {

    private static final long serialVersionUID = 1L;

    private Refusal(RuntimeException cause) {
        super(cause.getMessage(), cause);
        // In a graph SNAP wraps this in an exception of its own, and prints that with all its causes.
        setStackTrace(new StackTraceElement[0]);
        cause.setStackTrace(new StackTraceElement[0]);
    }

    /** Runs work of the core, and turns the failures that it foresees into those that GPF expects. */
    static void guard(Runnable work) {
        try {
            work.run();
        } catch (InputException | UncheckedIOException e) {
            throw new Refusal(e);
        } catch (CancellationException e) {
            throw new OperatorCancelException(e.getMessage());
        }
    }

    /** Prints nothing. gpt calls this twice for every failure, around its own line with the message. */
    @Override
    public void printStackTrace(PrintStream stream) {}
}
