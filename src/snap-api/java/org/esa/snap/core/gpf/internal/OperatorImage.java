package org.esa.snap.core.gpf.internal;

import java.awt.image.RenderedImage;
import org.esa.snap.core.datamodel.Band;

public abstract class OperatorImage implements RenderedImage {
    public native OperatorContext getOperatorContext();

    public native Band getTargetBand();
}
