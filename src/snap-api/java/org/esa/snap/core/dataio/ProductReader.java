package org.esa.snap.core.dataio;

import com.bc.ceres.core.ProgressMonitor;
import java.io.IOException;
import org.esa.snap.core.datamodel.Band;
import org.esa.snap.core.datamodel.ProductData;

public interface ProductReader {
    Object getInput();

    void readBandRasterData(
            Band destBand,
            int destOffsetX,
            int destOffsetY,
            int destWidth,
            int destHeight,
            ProductData destBuffer,
            ProgressMonitor pm)
            throws IOException;
}
