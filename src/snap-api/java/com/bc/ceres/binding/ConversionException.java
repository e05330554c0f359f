package com.bc.ceres.binding;

public class ConversionException extends BindingException {}
