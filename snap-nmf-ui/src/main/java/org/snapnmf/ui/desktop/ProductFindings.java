package org.snapnmf.ui.desktop;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.esa.snap.core.datamodel.Band;
import org.esa.snap.core.datamodel.MetadataAttribute;
import org.esa.snap.core.datamodel.Product;
import org.snapnmf.op.GeoMetadata;
import org.snapnmf.op.MoisMetadata;
import org.snapnmf.op.internal.Method;
import org.snapnmf.op.internal.metadata.Histograms;
import org.snapnmf.op.internal.metadata.ProfileMetadata;
import org.snapnmf.op.internal.metadata.RunRecord;
import org.snapnmf.raster.internal.OutputNames;
import org.snapnmf.ui.desktop.internal.Descriptors;
import org.snapnmf.ui.internal.Captions;
import org.snapnmf.ui.results.Findings;

/** Finds what the operators have left in a product, also after other operators have added to its bands' names. */
final class ProductFindings {

    private ProductFindings() {}

    /** The runs in the metadata, the latest first. */
    static List<Findings> recorded(Product product) {
        return Stream.of(Method.CHANGE, Method.GEO, Method.MOIS, Method.DESPECKLE)
                .flatMap(method -> recorded(product, method).stream())
                .toList();
    }

    private static Optional<Findings> recorded(Product product, Method method) {
        Captions captions = Descriptors.captions(method.alias());
        return switch (method) {
            case MOIS -> MoisMetadata.read(product).map(run -> Findings.of(run, Histograms.speckle(product), captions));
            case GEO -> GeoMetadata.read(product).map(run -> Findings.of(run, ProfileMetadata.read(product), captions));
            default -> RunRecord.read(product, method.alias()).map(run -> Findings.of(method.alias(), run, captions));
        };
    }

    static Optional<Band> band(Product product, String name) {
        return Arrays.stream(product.getBands())
                .filter(band -> OutputNames.isNamed(band.getName(), name))
                .findFirst();
    }

    /** The names of the dates of a change map, or none if the product is no change map. */
    static List<String> changeDates(Product product) {
        return band(product, OutputNames.CHANGE_START).map(Band::getSampleCoding).stream()
                .flatMap(coding -> Arrays.stream(coding.getAttributes()).skip(1))
                .map(MetadataAttribute::getName)
                .toList();
    }
}
