package org.snapnmf.cli.geotiff;

import java.io.StringReader;
import java.util.Locale;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Collects what GDAL's and SNAP's tags say about one band. Texts are empty where they say nothing. */
final class BandTags {

    String name = "";
    String unit = "";
    String description = "";
    boolean coded;
    boolean alpha;
    boolean hasNoData;
    double noData = Double.NaN;
    double scale = 1;
    double offset;
    boolean log10;

    Calibration calibration() {
        return new Calibration(hasNoData, hasNoData ? noData : Double.NaN, scale, offset, log10);
    }

    /**
     * Reads a number as C or Java prints it.
     *
     * @throws NumberFormatException if it is none
     */
    static double number(String text) {
        String lower = text.strip().toLowerCase(Locale.ROOT);
        if (lower.contains("nan") || lower.contains("#ind")) {
            return Double.NaN;
        }
        if (lower.contains("inf")) {
            return lower.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        return Double.parseDouble(lower.replace(',', '.'));
    }

    /** A parser that follows no reference out of the text. */
    static XMLStreamReader parser(String xml) throws XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        return factory.createXMLStreamReader(new StringReader(xml.strip()));
    }

    /** The text of the element that has just started, whose children are passed over. */
    static String content(XMLStreamReader parser) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        for (int depth = 1; depth > 0; ) {
            switch (parser.next()) {
                case XMLStreamConstants.START_ELEMENT -> depth++;
                case XMLStreamConstants.END_ELEMENT -> depth--;
                case XMLStreamConstants.CHARACTERS -> text.append(depth == 1 ? parser.getText() : "");
                default -> {}
            }
        }
        return text.toString().strip();
    }
}
