package org.esa.snap.core.util;

public interface PropertyMap {
    String getPropertyString(String key, String defaultValue);
}
