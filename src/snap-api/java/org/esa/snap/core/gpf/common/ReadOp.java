package org.esa.snap.core.gpf.common;

import org.esa.snap.core.gpf.Operator;

public abstract class ReadOp extends Operator {}
