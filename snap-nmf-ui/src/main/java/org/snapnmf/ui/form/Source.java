package org.snapnmf.ui.form;

import java.util.List;
import org.snapnmf.raster.Raster;
import org.snapnmf.stack.Roi;

/**
 * The product that an operator is to run on.
 *
 * <p>Internal: public only because other packages of SNAP-NMF use it.
 */
public interface Source {

    /** Whether the product can still be used. Graph Builder closes its products after each run. */
    boolean isOpen();

    Raster raster();

    List<String> maskNames();

    /** The whole scene for an empty name; an InputException for an unknown one. */
    Roi roi(String maskName);
}
