package org.snapnmf.ui.form;

import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.stream.Stream;
import org.snapnmf.run.InputException;
import org.snapnmf.ui.internal.Captions;

/**
 * Puts the core's messages, which name parameters in backticks, before a user who sees labels.
 *
 * <p>Internal: public only because other packages of SNAP-NMF use it.
 */
public final class Messages {

    private Messages() {}

    /** The message of the cause that the user can mend, however deeply it is wrapped. Empty for a fault of ours. */
    public static Optional<String> forUser(Throwable failure) {
        return Stream.iterate(failure, cause -> cause != null, Throwable::getCause)
                .filter(cause -> cause instanceof InputException || cause instanceof UncheckedIOException)
                .findFirst()
                .map(Throwable::getMessage);
    }

    static Optional<String> firstParameter(String message) {
        return Captions.PARAMETER.matcher(message).results().findFirst().map(match -> match.group(1));
    }

    /** Shows each parameter under its name, spelt as words. {@link Captions#relabel} knows an operator's own labels. */
    public static String withLabels(String message) {
        return Captions.NONE.relabel(message);
    }
}
