package org.esa.snap.core.util;

public interface PropertyMap {}
