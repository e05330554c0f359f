package org.snapnmf.simulation;

/** The true classes of the {@link DemoScene}. */
public enum Cover {
    WATER("water", 0x1f4e8c),
    /** Under water for part of the year. */
    SHORE("shore", 0x8fd0e0),
    WINTER_CROP("winter crop", 0xa6c94a),
    SUMMER_CROP("summer crop", 0xf0c05a),
    FOREST("forest", 0x1e6b3c),
    TOWN("town", 0xc8452f);

    private final String label;
    private final int rgb;

    Cover(String label, int rgb) {
        this.label = label;
        this.rgb = rgb;
    }

    /** Counts from 1, since 0 usually marks a pixel without a label. */
    public int number() {
        return ordinal() + 1;
    }

    public String label() {
        return label;
    }

    public int rgb() {
        return rgb;
    }
}
