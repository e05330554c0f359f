package com.bc.ceres.binding;

public class Property {
    public native String getName();

    public native String getValueAsText();
}
