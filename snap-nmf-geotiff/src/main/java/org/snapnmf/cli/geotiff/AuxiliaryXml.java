package org.snapnmf.cli.geotiff;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.snapnmf.cli.geotiff.internal.StoredFile;
import org.snapnmf.run.InputException;

/**
 * GDAL's sidecar {@code .aux.xml}. As in GDAL 3.6, its no-data value overrules the image's, while its names, units and
 * scales count only where the image has none.
 */
record AuxiliaryXml(StoredFile path, String text) {

    private static final int MAX_BYTES = 64 << 20;

    /** Reads and closes a file that exists. */
    static AuxiliaryXml read(StoredFile path) {
        try (TiffFile file = TiffFile.open(path)) {
            ByteBuffer bytes = ByteBuffer.allocate((int) Math.min(MAX_BYTES, file.size()));
            file.read(bytes, 0);
            return new AuxiliaryXml(path, new String(bytes.array(), StandardCharsets.UTF_8).replace("\uFEFF", ""));
        }
    }

    /** QGIS leaves many such files that hold statistics alone. */
    boolean describesBands() {
        return mentions(
                "<Description",
                "<NoDataValue",
                "<UnitType",
                "<Scale",
                "<Offset",
                "<ColorInterp",
                "<ColorTable",
                "<CategoryNames");
    }

    boolean holdsGeoreferencing() {
        return mentions("<GeoTransform", "<GCPList");
    }

    private boolean mentions(String... elements) {
        return Stream.of(elements).anyMatch(text::contains);
    }

    /** False if the image contradicts a name, unit or scale. */
    boolean applyTo(List<BandTags> bands) {
        boolean agrees = true;
        try {
            XMLStreamReader parser = BandTags.parser(text);
            while (parser.hasNext()) {
                if (parser.next() == XMLStreamConstants.START_ELEMENT
                        && parser.getLocalName().equals("PAMRasterBand")) {
                    int band = Integer.parseInt(String.valueOf(parser.getAttributeValue(null, "band"))
                            .strip());
                    BandTags own = readBand(parser);
                    agrees &= band < 1 || band > bands.size() || merge(own, bands.get(band - 1));
                }
            }
            return agrees;
        } catch (XMLStreamException | NumberFormatException e) {
            throw new InputException(
                    path + " is damaged, so the names, scales or no-data values in it cannot be read."
                            + " Repair or delete it.",
                    e);
        }
    }

    private static boolean merge(BandTags own, BandTags image) {
        image.name = image.name.isEmpty() ? own.name : image.name;
        image.unit = image.unit.isEmpty() ? own.unit : image.unit;
        image.coded |= own.coded;
        image.alpha |= own.alpha;
        if (own.hasNoData) {
            image.hasNoData = true;
            image.noData = own.noData;
        }
        if (image.calibration().isPlain()) {
            image.scale = own.scale;
            image.offset = own.offset;
        }
        return (own.name.isEmpty() || own.name.equals(image.name))
                && (own.unit.isEmpty() || own.unit.equals(image.unit))
                && (own.calibration().isPlain() || own.scale == image.scale && own.offset == image.offset);
    }

    private static BandTags readBand(XMLStreamReader parser) throws XMLStreamException {
        BandTags band = new BandTags();
        while (parser.nextTag() == XMLStreamConstants.START_ELEMENT) {
            String element = parser.getLocalName().toLowerCase(Locale.ROOT);
            String exact = parser.getAttributeValue(null, "le_hex_equiv");
            String value = BandTags.content(parser);
            band.coded |= element.equals("colortable") || element.equals("categorynames");
            if (value.isEmpty()) {
                continue;
            }
            if (element.equals("nodatavalue")) {
                band.hasNoData = true;
                band.noData = exact == null
                        ? BandTags.number(value)
                        : Double.longBitsToDouble(Long.reverseBytes(Long.parseUnsignedLong(exact, 16)));
            } else {
                GdalMetadata.set(band, element, value);
            }
        }
        return band;
    }
}
