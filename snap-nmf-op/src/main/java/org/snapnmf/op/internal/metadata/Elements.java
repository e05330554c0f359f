package org.snapnmf.op.internal.metadata;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.esa.snap.core.datamodel.MetadataAttribute;
import org.esa.snap.core.datamodel.MetadataElement;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.datamodel.ProductData;

/** Lists and records in SNAP's metadata tree, in forms that survive writing and reading a product. */
public final class Elements {

    private Elements() {}

    /** Puts an element at the top of the product's metadata, in place of one of the same name. */
    public static void replace(Product product, MetadataElement element) {
        remove(product, element.getName());
        product.getMetadataRoot().addElement(element);
    }

    public static void remove(Product product, String name) {
        MetadataElement root = product.getMetadataRoot();
        MetadataElement old = root.getElement(name);
        if (old != null) {
            root.removeElement(old);
        }
    }

    /** Parses a top element. It is empty if that is absent, or if a user or a file format has taken parts away. */
    public static <T> Optional<T> read(Product product, String name, Function<MetadataElement, T> parser) {
        try {
            return Optional.of(parser.apply(child(product.getMetadataRoot(), name)));
        } catch (IllegalArgumentException missingPart) {
            return Optional.empty();
        }
    }

    public static MetadataElement addChild(MetadataElement parent, String name) {
        MetadataElement child = new MetadataElement(name);
        parent.addElement(child);
        return child;
    }

    /** Like SNAP's getters of attributes, this throws {@link IllegalArgumentException} for what is not there. */
    public static MetadataElement child(MetadataElement parent, String name) {
        MetadataElement child = parent.getElement(name);
        if (child == null) {
            throw new IllegalArgumentException("No metadata element " + name);
        }
        return child;
    }

    /** SNAP has no empty arrays, so an empty list leaves no attribute. */
    public static void putNumbers(MetadataElement element, String name, List<Double> numbers) {
        if (!numbers.isEmpty()) {
            double[] values = numbers.stream().mapToDouble(Double::doubleValue).toArray();
            element.addAttribute(new MetadataAttribute(name, ProductData.createInstance(values), true));
        }
    }

    public static List<Double> numbers(MetadataElement element, String name) {
        MetadataAttribute attribute = element.getAttribute(name);
        if (attribute == null) {
            return List.of();
        }
        ProductData data = attribute.getData();
        return IntStream.range(0, data.getNumElems())
                .mapToObj(data::getElemDoubleAt)
                .toList();
    }

    /** SNAP has no empty texts either. */
    public static void putText(MetadataElement element, String name, String text) {
        if (!text.isEmpty()) {
            element.setAttributeString(name, text);
        }
    }

    /** Writes the attributes {@code item_1}, {@code item_2}, ... */
    public static void putTexts(MetadataElement element, String item, List<String> texts) {
        for (int i = 0; i < texts.size(); i++) {
            element.setAttributeString(item + "_" + (i + 1), texts.get(i));
        }
    }

    public static List<String> texts(MetadataElement element, String item) {
        return Arrays.stream(element.getAttributes())
                .filter(attribute -> attribute.getName().startsWith(item + "_"))
                .map(attribute -> attribute.getData().getElemString())
                .toList();
    }
}
