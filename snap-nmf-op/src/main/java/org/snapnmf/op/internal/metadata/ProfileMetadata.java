package org.snapnmf.op.internal.metadata;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.esa.snap.core.datamodel.MetadataElement;
import org.esa.snap.core.datamodel.Product;
import org.snapnmf.geo.internal.map.ClassProfiles;
import org.snapnmf.op.internal.Method;
import org.snapnmf.raster.BandInfo;

/** The classes' mean values and areas in the record of GeoNMF. */
public final class ProfileMetadata {

    private static final String NAME = "Profiles";
    private static final String PIXEL_AREA = "pixel_square_metres";

    private ProfileMetadata() {}

    /** Empty if the product has none, as those of 1.0.0. */
    public static Optional<ClassProfiles> read(Product product) {
        return Elements.read(product, Method.GEO_ALIAS, root -> parse(Elements.child(root, NAME)));
    }

    public static void write(ClassProfiles profiles, MetadataElement root) {
        MetadataElement element = Elements.addChild(root, NAME);
        element.setAttributeString("estimated", String.valueOf(profiles.estimated()));
        profiles.pixelSquareMetres().ifPresent(area -> element.setAttributeDouble(PIXEL_AREA, area));
        Elements.putNumbers(
                element,
                "pixels",
                profiles.pixels().stream().map(Long::doubleValue).toList());
        for (int m = 0; m < profiles.bands().size(); m++) {
            int index = m;
            MetadataElement band = Elements.addChild(element, "band_" + (m + 1));
            band.setAttributeString("name", profiles.bands().get(m).name());
            Elements.putText(band, "unit", profiles.bands().get(m).unit());
            Elements.putNumbers(
                    band,
                    "means",
                    profiles.means().stream().map(means -> means.get(index)).toList());
        }
    }

    private static ClassProfiles parse(MetadataElement element) {
        List<MetadataElement> bands = Arrays.asList(element.getElements());
        List<Long> pixels = Elements.numbers(element, "pixels").stream()
                .map(Double::longValue)
                .toList();
        List<List<Double>> byBand =
                bands.stream().map(band -> Elements.numbers(band, "means")).toList();
        if (byBand.stream().anyMatch(means -> means.size() != pixels.size())) {
            throw new IllegalArgumentException("The means do not match the classes.");
        }
        return new ClassProfiles(
                bands.stream()
                        .map(band ->
                                BandInfo.of(band.getAttributeString("name"), band.getAttributeString("unit", ""), ""))
                        .toList(),
                IntStream.range(0, pixels.size())
                        .mapToObj(
                                c -> byBand.stream().map(means -> means.get(c)).toList())
                        .toList(),
                pixels,
                Elements.numbers(element, PIXEL_AREA).stream()
                        .mapToDouble(Double::doubleValue)
                        .findAny(),
                Boolean.parseBoolean(element.getAttributeString("estimated")));
    }
}
