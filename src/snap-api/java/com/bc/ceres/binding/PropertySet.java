package com.bc.ceres.binding;

public interface PropertySet {
    Property[] getProperties();

    PropertyDescriptor getDescriptor(String name);
}
