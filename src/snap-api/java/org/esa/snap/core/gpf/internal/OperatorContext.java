package org.esa.snap.core.gpf.internal;

import org.esa.snap.core.gpf.Operator;

public class OperatorContext {
    public native Operator getOperator();
}
