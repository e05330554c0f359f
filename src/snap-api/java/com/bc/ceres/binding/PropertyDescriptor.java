package com.bc.ceres.binding;

public class PropertyDescriptor {
    public native Converter<?> getConverter(boolean notNull);
}
