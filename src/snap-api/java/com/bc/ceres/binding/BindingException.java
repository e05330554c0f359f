package com.bc.ceres.binding;

public class BindingException extends Exception {}
