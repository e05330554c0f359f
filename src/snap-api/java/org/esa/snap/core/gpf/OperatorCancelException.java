package org.esa.snap.core.gpf;

public class OperatorCancelException extends OperatorException {
    public OperatorCancelException(String message) {
        super(message);
    }
}
