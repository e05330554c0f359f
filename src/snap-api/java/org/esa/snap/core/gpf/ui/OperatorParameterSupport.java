package org.esa.snap.core.gpf.ui;

import com.bc.ceres.binding.PropertySet;
import java.util.Map;
import org.esa.snap.core.gpf.descriptor.OperatorDescriptor;

@SuppressWarnings("checkstyle:RegexpSinglelineJava")
public class OperatorParameterSupport {
    public OperatorParameterSupport(
            OperatorDescriptor operatorDescriptor,
            PropertySet propertySet,
            Map<String, Object> parameterMap,
            ParameterUpdater parameterUpdater) {}

    public native Map<String, Object> getParameterMap();
}
