package com.bc.ceres.binding;

public interface Converter<T> {
    T parse(String text) throws ConversionException;
}
