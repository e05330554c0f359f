package org.esa.snap.core.gpf;

import com.bc.ceres.core.ProgressMonitor;
import java.awt.Rectangle;
import java.util.Map;
import java.util.logging.Logger;
import org.esa.snap.core.datamodel.Band;
import org.esa.snap.core.datamodel.Product;

public abstract class Operator {
    public abstract void initialize() throws OperatorException;

    public native void doExecute(ProgressMonitor pm) throws OperatorException;

    public native void computeTileStack(Map<Band, Tile> targetTiles, Rectangle targetRectangle, ProgressMonitor pm)
            throws OperatorException;

    public final native void setTargetProduct(Product targetProduct);

    public final native Logger getLogger();

    public final native Product getTargetProduct() throws OperatorException;

    public final native void execute(ProgressMonitor pm);

    public native void computeTile(Band targetBand, Tile targetTile, ProgressMonitor pm) throws OperatorException;

    public native void dispose();

    public final native Product[] getSourceProducts();

    public final native String getSourceProductId(Product product);
}
