package org.snapnmf.ui.desktop.internal;

import java.util.HashMap;
import java.util.Map;
import org.esa.snap.core.gpf.GPF;
import org.esa.snap.core.gpf.descriptor.OperatorDescriptor;
import org.esa.snap.core.gpf.descriptor.ParameterDescriptor;
import org.snapnmf.ui.internal.Captions;

/** What GPF knows of an operator, by its alias. */
public final class Descriptors {

    private Descriptors() {}

    public static OperatorDescriptor of(String alias) {
        return GPF.getDefaultInstance()
                .getOperatorSpiRegistry()
                .getOperatorSpi(alias)
                .getOperatorDescriptor();
    }

    public static Captions captions(String alias) {
        Map<String, String> labels = new HashMap<>();
        Map<String, String> descriptions = new HashMap<>();
        for (ParameterDescriptor parameter : of(alias).getParameterDescriptors()) {
            labels.computeIfAbsent(parameter.getName(), name -> parameter.getLabel());
            descriptions.computeIfAbsent(parameter.getName(), name -> parameter.getDescription());
        }
        return new Captions(labels, descriptions);
    }
}
