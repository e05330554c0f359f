package org.esa.snap.core.datamodel;

public class PixelPos {
    public PixelPos(double x, double y) {}
}
