package org.snapnmf.op.internal.source;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.esa.snap.core.datamodel.Band;
import org.esa.snap.core.datamodel.MetadataElement;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.datamodel.ProductData;
import org.snapnmf.run.InputException;

/**
 * Finds the packed numbers of a GeoTIFF that have come through another operator, or through a conversion, without
 * GDAL's scale and offset. SNAP's Java reader does not apply those, but it keeps their tag in the metadata.
 */
final class LostScale {

    private static final Pattern SCALE = Pattern.compile("role=\"scale\">(?!1(\\.0*)?<)");
    private static final Pattern OFFSET = Pattern.compile("role=\"offset\">(?!-?0(\\.0*)?<)");
    private static final Pattern DECIBELS = Pattern.compile("(?i)(?<![a-z])(db|decibels?)(?![a-z])");

    private LostScale() {}

    /** Refuses values that would give a wrong result. A mere factor on linear values gives a notice. */
    static List<String> check(Product product) {
        MetadataElement tiff = product.getMetadataRoot().getElement("TIFF Metadata");
        if (tiff == null || Arrays.stream(product.getBands()).noneMatch(LostScale::isPacked)) {
            return List.of();
        }
        String tag = Arrays.stream(tiff.getAttributes())
                .map(attribute -> attribute.getData().getElemString())
                .filter(text -> text.contains("<GDALMetadata"))
                .collect(Collectors.joining());
        boolean scaled = SCALE.matcher(tag).find();
        String cause = product.getName() + " comes from a GeoTIFF whose scale and offset SNAP has not applied";
        String fix =
                " Give the GeoTIFF itself as the source, or first unpack it with gdal_translate -unscale -ot Float32.";
        if (OFFSET.matcher(tag).find() || scaled && DECIBELS.matcher(tag).find()) {
            throw new InputException(cause + "." + fix);
        }
        return scaled ? List.of(cause + ", so the result is in the stored numbers." + fix) : List.of();
    }

    private static boolean isPacked(Band band) {
        return band.getName().startsWith("band_")
                && ProductData.isIntType(band.getDataType())
                && !band.isScalingApplied()
                && band.getSampleCoding() == null;
    }
}
