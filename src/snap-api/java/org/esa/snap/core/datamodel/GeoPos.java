package org.esa.snap.core.datamodel;

public class GeoPos {
    public native double getLat();

    public native double getLon();

    public final native boolean isValid();
}
