package org.snapnmf.geo.internal.pixel;

import java.util.List;

/** All that is needed to give classes to the pixels of a scene. Classes are in the order in which they were found. */
public record PixelModel(
        int patchSize,
        PixelInputs inputs,
        PixelFeatures features,
        List<StudentClass> classes,
        FactorRegression factors) {

    /** How far from a pixel the values that decide its class can lie. */
    public int margin() {
        return inputs.margin() + Labeller.reach(patchSize);
    }
}
