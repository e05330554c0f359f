package org.snapnmf.method.internal;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;

/**
 * The meaning of one value of a coded band.
 *
 * @param argb 0xAARRGGBB; an alpha of 0 is transparent
 */
public record Label(int value, String name, int argb) {

    /** An opaque label of colour 0xRRGGBB. */
    public static Label opaque(int value, String name, int rgb) {
        return new Label(value, name, 0xFF000000 | rgb);
    }

    /** Labels 1, 2, ... for dates in their order, on a ramp from blue through green and yellow to red. */
    public static List<Label> ofDates(List<String> names) {
        List<Label> labels = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            float hue = 0.67f * (1 - i / Math.max(1f, names.size() - 1));
            labels.add(opaque(i + 1, names.get(i), Color.HSBtoRGB(hue, 0.85f, 0.95f)));
        }
        return labels;
    }
}
