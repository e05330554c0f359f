package org.esa.snap.core.datamodel;

import java.awt.Color;

public class Mask extends Band {
    public native ImageType getImageType();

    public native Color getImageColor();

    public native double getImageTransparency();

    public abstract static class ImageType {
        public native String getName();
    }
}
