package org.snapnmf.cli.geotiff;

import java.io.StringReader;
import java.util.Locale;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Collects what GDAL's and SNAP's tags say about one band. Texts are empty where they say nothing. */
final class BandTags {

    String name = "";
    String unit = "";
    String description = "";
    boolean coded;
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
}
