package org.esa.snap.core.gpf;

import java.awt.RenderingHints;
import java.util.Map;
import org.esa.snap.core.datamodel.Product;

@SuppressWarnings("checkstyle:RegexpSinglelineJava")
public class GPF {
    public static native GPF getDefaultInstance();

    public native OperatorSpiRegistry getOperatorSpiRegistry();

    public native Operator createOperator(
            String operatorName,
            Map<String, Object> parameters,
            Map<String, Product> sourceProducts,
            RenderingHints hints);
}
