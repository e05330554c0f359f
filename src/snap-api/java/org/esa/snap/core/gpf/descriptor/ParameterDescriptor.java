package org.esa.snap.core.gpf.descriptor;

public interface ParameterDescriptor {
    String getName();

    String getLabel();

    String getDescription();
}
