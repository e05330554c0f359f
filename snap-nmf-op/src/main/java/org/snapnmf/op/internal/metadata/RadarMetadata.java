package org.snapnmf.op.internal.metadata;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.esa.snap.core.datamodel.MetadataElement;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.datamodel.ProductData;
import org.snapnmf.stack.BandName;
import org.snapnmf.stack.internal.BandFact;

/**
 * The metadata that SNAP's radar operators go by. {@code Abstracted_Metadata} describes the product, or the reference
 * date of a stack. Each other date has an element of the same form, with a list of its bands. SNAP 14 has new names.
 */
public final class RadarMetadata {

    private static final List<String> STACK_ELEMENTS = List.of("Slave_Metadata", "Secondary_Metadata");
    private static final List<String> BAND_LISTS =
            List.of("Master_bands", "Slave_bands", "Reference_bands", "Secondary_bands");

    /** What CreateStack appends. Bands that are derived later, such as intensity or dB, keep it but are not listed. */
    private static final Pattern STACK_SUFFIX = Pattern.compile("_(mst|ref|slv\\d+|sec\\d+)_\\d\\d\\p{L}{3}\\d{4}");

    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("HH:mm:ss", Locale.ROOT);

    private static final int POLARISATIONS = 4;

    /** SNAP's values for "not known". */
    private static final String NO_TEXT = "-";

    private static final int NO_NUMBER = 99_999;
    private static final LocalDate NO_DATE = LocalDate.of(2000, 1, 1);

    private RadarMetadata() {}

    private static Optional<MetadataElement> abstracted(Product product) {
        return Optional.ofNullable(product.getMetadataRoot().getElement("Abstracted_Metadata"));
    }

    private static Optional<MetadataElement> stack(Product product) {
        return STACK_ELEMENTS.stream()
                .map(product.getMetadataRoot()::getElement)
                .filter(Objects::nonNull)
                .findFirst();
    }

    /** The day of the acquisition. */
    public static Optional<LocalDate> date(Product product) {
        return abstracted(product)
                .flatMap(RadarMetadata::firstLine)
                .or(() -> known(product.getStartTime()))
                .map(LocalDateTime::toLocalDate);
    }

    private static Optional<LocalDateTime> firstLine(MetadataElement date) {
        return known(date.getAttributeUTC("first_line_time", null));
    }

    private static Optional<LocalDateTime> known(ProductData.UTC time) {
        return Optional.ofNullable(time)
                .map(utc -> LocalDateTime.ofInstant(utc.getAsDate().toInstant(), ZoneOffset.UTC))
                .filter(moment -> !moment.toLocalDate().equals(NO_DATE));
    }

    /** A band's orbit as the aliases {@code pass=}, {@code track=} and {@code time=}, if a stack's metadata lists it. */
    public static List<String> orbitInStack(Product product, String band) {
        return dateInStack(product, band).map(RadarMetadata::orbit).orElse(List.of());
    }

    /** The name of the product that a stack's band came from. */
    public static Optional<String> productInStack(Product product, String band) {
        return dateInStack(product, band).map(date -> date.getAttributeString("PRODUCT", null));
    }

    private static Optional<MetadataElement> dateInStack(Product product, String band) {
        return stack(product)
                .flatMap(stack -> lists(stack, band)
                        ? abstracted(product)
                        : Arrays.stream(stack.getElements())
                                .filter(date -> lists(date, band))
                                .findFirst());
    }

    /** As {@link #orbitInStack}, for a product that may also be a single date. */
    public static List<String> orbit(Product product, String band) {
        boolean isStack =
                stack(product).filter(stack -> stack.getElements().length > 0).isPresent();
        return isStack
                ? orbitInStack(product, band)
                : abstracted(product).map(RadarMetadata::orbit).orElse(List.of());
    }

    private static List<String> orbit(MetadataElement date) {
        List<String> aliases = new ArrayList<>();
        String pass = date.getAttributeString("PASS", NO_TEXT).strip().toUpperCase(Locale.ROOT);
        if (pass.equals("ASCENDING") || pass.equals("DESCENDING")) {
            aliases.add(BandFact.PASS.alias(pass));
        }
        int track = date.getAttributeInt("REL_ORBIT", NO_NUMBER);
        if (track != NO_NUMBER) {
            aliases.add(BandFact.TRACK.alias(String.valueOf(track)));
        }
        firstLine(date).ifPresent(time -> aliases.add(BandFact.TIME.alias(TIME.format(time))));
        return aliases;
    }

    private static Optional<String> bandList(MetadataElement element) {
        return BAND_LISTS.stream()
                .filter(name -> element.getAttribute(name) != null)
                .findFirst();
    }

    private static List<String> listed(MetadataElement element) {
        return bandList(element)
                .map(name -> List.of(element.getAttributeString(name).split(" ")))
                .orElse(List.of());
    }

    private static boolean lists(MetadataElement element, String band) {
        Optional<String> suffix =
                STACK_SUFFIX.matcher(band).results().map(MatchResult::group).findFirst();
        return listed(element).stream()
                .anyMatch(name ->
                        name.equals(band) || suffix.filter(name::contains).isPresent());
    }

    /**
     * Makes inherited metadata true of a result.
     *
     * @param images the result's bands that stand in for source bands
     */
    public static void describeOnly(Product result, List<String> images) {
        boolean stillStack =
                stack(result).map(stack -> keepDates(stack, images)).orElse(!images.isEmpty());
        abstracted(result).ifPresent(element -> {
            element.setAttributeString("SAMPLE_TYPE", "DETECTED");
            clear(element, "polsar_data");
            if (!stillStack) {
                clear(element, "coregistered_stack");
                clear(element, "collocated_stack");
            }
            keepPolarisations(element, images);
        });
    }

    /** Whether any date beside the reference is left. */
    private static boolean keepDates(MetadataElement stack, List<String> images) {
        keepBands(stack, images);
        for (MetadataElement date : stack.getElements()) {
            if (!keepBands(date, images)) {
                stack.removeElement(date);
            }
        }
        return stack.getElements().length > 0;
    }

    /** Whether the date has a band left. */
    private static boolean keepBands(MetadataElement date, List<String> images) {
        Optional<String> list = bandList(date);
        if (list.isEmpty() || images.containsAll(listed(date))) {
            return !images.isEmpty();
        }
        List<String> kept = images.stream().filter(band -> lists(date, band)).toList();
        if (kept.isEmpty()) {
            date.removeAttribute(date.getAttribute(list.get()));
        } else {
            date.setAttributeString(list.get(), String.join(" ", kept));
        }
        return !kept.isEmpty();
    }

    /**
     * Terrain-Correction appends the first polarisation to each band name that has none. So a result without images lists
     * none, and its bands keep their names.
     */
    private static void keepPolarisations(MetadataElement element, List<String> images) {
        List<String> named = images.stream()
                .flatMap(band -> BandName.parse(band).polarisation().stream())
                .toList();
        if (named.isEmpty() && !images.isEmpty()) {
            return;
        }
        List<String> kept = new ArrayList<>();
        for (int i = 1; i <= POLARISATIONS; i++) {
            String attribute = polarisation(i);
            String value = element.getAttributeString(attribute, NO_TEXT);
            if (named.contains(value.strip().toUpperCase(Locale.ROOT))) {
                kept.add(value);
            }
        }
        for (int i = 1; i <= POLARISATIONS; i++) {
            element.setAttributeString(polarisation(i), i <= kept.size() ? kept.get(i - 1) : NO_TEXT);
        }
    }

    private static String polarisation(int number) {
        return "mds" + number + "_tx_rx_polar";
    }

    private static void clear(MetadataElement element, String flag) {
        if (element.getAttribute(flag) != null) {
            element.setAttributeInt(flag, 0);
        }
    }
}
