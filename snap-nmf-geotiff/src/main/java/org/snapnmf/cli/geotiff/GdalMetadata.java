package org.snapnmf.cli.geotiff;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.snapnmf.raster.BandInfo;

/** GDAL's tag for band names, units, scales and offsets. GDAL escapes each value twice. */
final class GdalMetadata {

    /** What GDAL calls a description is the band's name, so the description goes into an item of this name. */
    private static final String COMMENT = "comment";

    private GdalMetadata() {}

    /** Fills in the bands' tags, and returns the items of the whole file by name. */
    static Map<String, String> read(String xml, List<BandTags> bands) throws XMLStreamException {
        Map<String, String> items = new HashMap<>();
        XMLStreamReader parser = BandTags.parser(xml);
        while (parser.hasNext()) {
            if (parser.next() != XMLStreamConstants.START_ELEMENT
                    || !parser.getLocalName().equals("Item")) {
                continue;
            }
            String sample = parser.getAttributeValue(null, "sample");
            int index = sample == null ? -1 : Integer.parseInt(sample.strip());
            if (index >= 0 && index < bands.size()) {
                String role = parser.getAttributeValue(null, "role");
                String key = role != null ? role : "name " + parser.getAttributeValue(null, "name");
                set(bands.get(index), key.toLowerCase(Locale.ROOT), unescape(parser.getElementText()));
            } else if (sample == null && parser.getAttributeValue(null, "domain") == null) {
                items.put(parser.getAttributeValue(null, "name"), unescape(BandTags.content(parser)));
            }
        }
        return items;
    }

    /** Takes a role of an item, or an element of an .aux.xml file, in lower case. */
    static void set(BandTags band, String key, String value) {
        switch (key) {
            case "description" -> band.name = value;
            case "unittype" -> band.unit = value;
            case "scale" -> band.scale = BandTags.number(value);
            case "offset" -> band.offset = BandTags.number(value);
            case "colorinterp" -> band.alpha = value.equalsIgnoreCase("alpha");
            case "name units" -> band.unit = band.unit.isEmpty() ? value : band.unit;
            case "name " + COMMENT -> band.description = value;
            default -> {}
        }
    }

    /** SNAP reads none of GDAL's own items, but takes BAND, UNITS and NODATA in order, one for each band. */
    static String write(List<BandInfo> bands, String noData) {
        boolean units = false;
        for (BandInfo band : bands) {
            units |= !band.unit().isEmpty();
        }
        StringBuilder xml = new StringBuilder("<GDALMetadata>\n");
        for (int i = 0; i < bands.size(); i++) {
            item(xml, "DESCRIPTION", i, " role=\"description\"", bands.get(i).name());
            item(xml, "UNITTYPE", i, " role=\"unittype\"", bands.get(i).unit());
            item(xml, "BAND", i, "", bands.get(i).name());
            item(
                    xml,
                    "UNITS",
                    i,
                    "",
                    units && bands.get(i).unit().isEmpty() ? " " : bands.get(i).unit());
            item(xml, "NODATA", i, "", noData);
            item(xml, COMMENT, i, "", bands.get(i).description());
        }
        return xml.append("</GDALMetadata>\n").toString();
    }

    private static void item(StringBuilder xml, String name, int sample, String role, String value) {
        if (!value.isEmpty()) {
            xml.append("  <Item name=\"").append(name).append("\" sample=\"").append(sample);
            xml.append('"').append(role).append('>');
            xml.append(escape(escape(value))).append("</Item>\n");
        }
    }

    static String escape(String text) {
        StringBuilder escaped = new StringBuilder();
        for (char c : text.toCharArray()) {
            switch (c) {
                case '&' -> escaped.append("&amp;");
                case '<' -> escaped.append("&lt;");
                case '>' -> escaped.append("&gt;");
                default -> escaped.append(c < ' ' || c >= '\uFFFE' ? ' ' : c);
            }
        }
        return escaped.toString();
    }

    private static String unescape(String text) {
        return text.strip()
                .replace("&lt;", "<")
                .replace("&gt;", ">")
                .replace("&quot;", "\"")
                .replace("&apos;", "'")
                .replace("&amp;", "&");
    }
}
