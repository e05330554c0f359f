package org.snapnmf.cli.geotiff;

import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** SNAP's own tag: the product's BEAM-DIMAP header. It also lists virtual and filter bands, which are not stored. */
final class DimapMetadata {

    private DimapMetadata() {}

    /** The stored bands in the order of the file. Parsing stops after them, before the megabytes of metadata. */
    static List<BandTags> read(String xml) throws XMLStreamException {
        List<BandTags> bands = new ArrayList<>();
        XMLStreamReader parser = BandTags.parser(xml);
        while (parser.hasNext()) {
            int event = parser.next();
            if (event == XMLStreamConstants.START_ELEMENT
                    && parser.getLocalName().equals("Spectral_Band_Info")) {
                readBand(parser, bands);
            } else if (event == XMLStreamConstants.END_ELEMENT
                    && parser.getLocalName().equals("Image_Interpretation")) {
                break;
            }
        }
        return bands;
    }

    private static void readBand(XMLStreamReader parser, List<BandTags> bands) throws XMLStreamException {
        BandTags band = new BandTags();
        boolean stored = true;
        while (parser.nextTag() == XMLStreamConstants.START_ELEMENT) {
            String element = parser.getLocalName();
            String text = BandTags.content(parser);
            switch (element) {
                case "BAND_NAME" -> band.name = text;
                case "BAND_DESCRIPTION" -> band.description = text;
                case "PHYSICAL_UNIT" -> band.unit = text;
                case "SCALING_FACTOR" -> band.scale = BandTags.number(text);
                case "SCALING_OFFSET" -> band.offset = BandTags.number(text);
                case "LOG10_SCALED" -> band.log10 = Boolean.parseBoolean(text);
                case "NO_DATA_VALUE_USED" -> band.hasNoData = Boolean.parseBoolean(text);
                case "NO_DATA_VALUE" -> band.noData = BandTags.number(text);
                case "FLAG_CODING_NAME", "INDEX_CODING_NAME" -> band.coded = true;
                case "VIRTUAL_BAND" -> stored &= !Boolean.parseBoolean(text);
                case "Filter_Band_Info" -> stored = false;
                default -> {}
            }
        }
        if (stored) {
            bands.add(band);
        }
    }
}
