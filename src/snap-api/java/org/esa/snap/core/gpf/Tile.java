package org.esa.snap.core.gpf;

import java.awt.Rectangle;
import org.esa.snap.core.datamodel.ProductData;

public interface Tile {
    ProductData getRawSamples();

    void setRawSamples(ProductData rawSamples);

    Rectangle getRectangle();
}
