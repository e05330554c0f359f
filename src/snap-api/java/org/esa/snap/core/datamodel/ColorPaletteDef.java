package org.esa.snap.core.datamodel;

import java.awt.Color;

public class ColorPaletteDef {
    public ColorPaletteDef(Point[] points, int numColors) {}

    public static class Point {
        public Point(double sample, Color color, String label) {}
    }
}
