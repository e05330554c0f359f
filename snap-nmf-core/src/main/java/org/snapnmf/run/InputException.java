package org.snapnmf.run;

/**
 * The input or a setting cannot be used. The message names the cause and the fix, and is shown to the user as it is,
 * without a stack trace. It names a parameter as gpt does, in backticks; the command line shows its own flag instead.
 */
public final class InputException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }
}
