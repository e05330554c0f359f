package org.snapnmf.op;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.esa.snap.core.datamodel.MetadataElement;
import org.esa.snap.core.datamodel.Product;
import org.snapnmf.mois.Mixture;
import org.snapnmf.mois.MoisDiagnostics;
import org.snapnmf.op.internal.Method;
import org.snapnmf.op.internal.metadata.Elements;
import org.snapnmf.op.internal.metadata.Histograms;
import org.snapnmf.op.internal.metadata.RunRecord;
import org.snapnmf.raster.internal.OutputNames;

/** The element "MoIS-NMF" in a product's metadata. Stored products keep it, so names may be added but not changed. */
public final class MoisMetadata {

    private MoisMetadata() {}

    /** The record of the run that made the product, or empty if the product has none. */
    public static Optional<MoisRecord> read(Product product) {
        return Elements.read(product, Method.MOIS_ALIAS, MoisMetadata::parse);
    }

    static void write(MoisRecord record, MetadataElement root) {
        root.setAttributeString("divergence", record.divergence());
        root.setAttributeDouble("looks", record.mixture().looks());
        MoisDiagnostics diagnostics = record.diagnostics();

        MetadataElement bands = Elements.addChild(root, "Bands");
        Elements.putTexts(bands, "band", record.bands());
        Elements.putNumbers(bands, "missing_share", diagnostics.missingShare());

        MetadataElement signatures = Elements.addChild(root, "Signatures");
        for (int r = 0; r < record.signatures().size(); r++) {
            Elements.putNumbers(
                    signatures, OutputNames.factor(r), record.signatures().get(r));
        }

        MetadataElement mixture = Elements.addChild(root, "Mixture");
        List<Mixture.Component> components = record.mixture().components();
        for (int k = 0; k < components.size(); k++) {
            MetadataElement component = Elements.addChild(mixture, "component_" + (k + 1));
            component.setAttributeDouble("weight", components.get(k).weight());
            component.setAttributeDouble("shape", components.get(k).shape());
        }

        MetadataElement convergence = Elements.addChild(root, "Convergence");
        convergence.setAttributeString("converged", String.valueOf(diagnostics.converged()));
        convergence.setAttributeInt("sample_pixels", diagnostics.samplePixels());
        convergence.setAttributeDouble("mean_is_divergence", diagnostics.meanIsDivergence());
        Elements.putNumbers(convergence, "losses", diagnostics.losses());

        Histograms.write(root, Histograms.NOISE, diagnostics.noise());
    }

    private static MoisRecord parse(MetadataElement root) {
        MetadataElement bands = Elements.child(root, "Bands");
        MetadataElement signatures = Elements.child(root, "Signatures");
        MetadataElement convergence = Elements.child(root, "Convergence");
        return new MoisRecord(
                root.getAttributeString("divergence"),
                Elements.texts(bands, "band"),
                Arrays.stream(signatures.getAttributes())
                        .map(factor -> Elements.numbers(signatures, factor.getName()))
                        .toList(),
                new Mixture(Arrays.stream(Elements.child(root, "Mixture").getElements())
                        .map(part -> new Mixture.Component(
                                part.getAttributeDouble("weight"), part.getAttributeDouble("shape")))
                        .toList()),
                new MoisDiagnostics(
                        convergence.getAttributeInt("sample_pixels"),
                        Elements.numbers(convergence, "losses"),
                        Boolean.parseBoolean(convergence.getAttributeString("converged")),
                        convergence.getAttributeDouble("mean_is_divergence"),
                        Histograms.parse(root, Histograms.NOISE),
                        Elements.numbers(bands, "missing_share")),
                RunRecord.notices(root));
    }
}
