package org.snapnmf.op.internal.metadata;

import java.util.Optional;
import org.esa.snap.core.datamodel.MetadataElement;
import org.esa.snap.core.datamodel.Product;
import org.snapnmf.mois.NoiseHistogram;
import org.snapnmf.op.internal.Method;

/** The histograms in the record of MoIS-NMF. */
public final class Histograms {

    /** Intensity over reconstruction. */
    public static final String NOISE = "Noise";

    /** The same, corrected for what each pixel's own factors have fitted. Products of 1.0.0 lack it. */
    public static final String SPECKLE = "Speckle";

    private Histograms() {}

    /** The histogram that should agree with the mixture, or empty if the product has none. */
    public static Optional<NoiseHistogram> speckle(Product product) {
        return Elements.read(product, Method.MOIS_ALIAS, root -> parse(root, SPECKLE));
    }

    public static NoiseHistogram parse(MetadataElement root, String name) {
        MetadataElement element = Elements.child(root, name);
        return new NoiseHistogram(element.getAttributeDouble("bin_width"), Elements.numbers(element, "densities"));
    }

    public static void write(MetadataElement root, String name, NoiseHistogram histogram) {
        MetadataElement element = Elements.addChild(root, name);
        element.setAttributeDouble("bin_width", histogram.binWidth());
        Elements.putNumbers(element, "densities", histogram.densities());
    }
}
