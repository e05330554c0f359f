package org.esa.snap.core.gpf;

public class OperatorException extends RuntimeException {
    public OperatorException(String message) {}

    public OperatorException(String message, Throwable cause) {}
}
