package org.snapnmf.ui.desktop.internal;

import java.util.List;
import org.esa.snap.core.datamodel.Product;
import org.snapnmf.op.ProductRaster;
import org.snapnmf.op.internal.Method;
import org.snapnmf.op.internal.source.LostDates;
import org.snapnmf.raster.Raster;
import org.snapnmf.stack.Roi;
import org.snapnmf.ui.form.Source;

/** A product as the forms see it, through the same adapter as the operators. */
record ProductSource(Method method, Product product) implements Source {

    /** SNAP has no flag for this, but a product that was disposed of has lost its bands. */
    @Override
    public boolean isOpen() {
        return product.getBands().length > 0;
    }

    @Override
    public Raster raster() {
        return LostDates.restore(method, product, ProductRaster.of(product));
    }

    @Override
    public List<String> maskNames() {
        return List.of(product.getMaskGroup().getNodeNames());
    }

    @Override
    public Roi roi(String maskName) {
        return ProductRaster.roi(product, maskName.isEmpty() ? null : maskName);
    }
}
