package org.snapnmf.method.internal;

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
}
