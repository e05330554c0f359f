package org.snapnmf.op.internal.source;

import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.esa.snap.core.datamodel.Product;
import org.snapnmf.op.internal.metadata.RadarMetadata;
import org.snapnmf.raster.Position;
import org.snapnmf.raster.Window;
import org.snapnmf.run.InputException;
import org.snapnmf.stack.BandName;
import org.snapnmf.stack.internal.BandFact;

/**
 * Takes one product, or several on one grid, as a stack.
 *
 * <p>The bands of one product keep their names. Of several, a band that has no unique name with a date gets its product's
 * date, as from CreateStack, or else its product's name, as on the command line.
 */
public final class ProductStack {

    private static final DateTimeFormatter SNAP_DATE = DateTimeFormatter.ofPattern("ddMMMyyyy", Locale.ENGLISH);

    /** Up to this shift, in pixels, a pixel's nearest neighbour in the other product is the one with its number. */
    private static final double LARGEST_SHIFT = 0.5;

    private static final double NEGLIGIBLE_SHIFT = 0.01;

    private ProductStack() {}

    /** The bands of all products. Reads no pixel. */
    public static List<SourceBand> bands(List<Product> products, Consumer<String> notices) {
        List<SourceBand> bands = new ArrayList<>();
        double shift = 0;
        for (Product product : products) {
            bands.addAll(SourceBand.of(product, notices));
            shift = Math.max(shift, product == products.get(0) ? 0 : requireSameGrid(products.get(0), product));
        }
        if (shift > NEGLIGIBLE_SHIFT) {
            notices.accept(String.format(
                    Locale.ROOT,
                    "The products are taken to be on the grid of %s, which moves pixels by up to %.2f of their size.",
                    products.get(0).getName(),
                    shift));
        }
        if (products.size() > 1) {
            return withDates(bands);
        }
        return bands.stream()
                .map(band -> band.named(
                        band.info().name(),
                        RadarMetadata.orbitInStack(products.get(0), band.info().name())))
                .toList();
    }

    private static List<SourceBand> withDates(List<SourceBand> bands) {
        List<String> own = bands.stream().map(band -> band.info().name()).toList();
        List<String> dated = bands.stream()
                .map(band -> band.info().name() + "_"
                        + RadarMetadata.date(band.band().getProduct())
                                .map(SNAP_DATE::format)
                                .orElse(""))
                .toList();
        Set<String> taken = new HashSet<>();
        List<SourceBand> named = new ArrayList<>();
        for (int i = 0; i < bands.size(); i++) {
            Product product = bands.get(i).band().getProduct();
            String name = own.get(i);
            if (!isUniqueWithDate(name, own)) {
                boolean onlyBand = product.getBands().length == 1 && name.equals("band_1");
                String stem = stem(product);
                name = isUniqueWithDate(dated.get(i), dated) ? dated.get(i) : onlyBand ? stem : name + "_" + stem;
            }
            while (!taken.add(name.toLowerCase(Locale.ROOT))) {
                name += "_" + (i + 1);
            }
            List<String> aliases = new ArrayList<>(RadarMetadata.orbit(product, own.get(i)));
            aliases.addAll(List.of(own.get(i), BandFact.FILE.alias(stem(product))));
            named.add(bands.get(i).named(name, aliases));
        }
        return named;
    }

    private static boolean isUniqueWithDate(String name, List<String> all) {
        return Collections.frequency(all, name) == 1
                && BandName.parse(name).date().isPresent();
    }

    /** SNAP calls many a GeoTIFF product just "geotiff", so the file's name is the better one. */
    private static String stem(Product product) {
        return product.getFileLocation() == null
                ? product.getName()
                : product.getFileLocation().getName().replaceFirst("\\.[^.]*$", "");
    }

    /** The largest shift between the two grids, in pixels along a row or a column. */
    private static double requireSameGrid(Product first, Product other) {
        Window size = size(first);
        if (!size.equals(size(other))) {
            throw notOnOneGrid(first, other, "they differ in size");
        }
        double shift = 0;
        for (int corner = 0; corner < 4; corner++) {
            double x = corner % 2 * (size.width() - 1);
            double y = corner / 2 * (size.height() - 1);
            Optional<Position> here = SnapBands.position(first, x, y);
            Optional<Position> there = SnapBands.position(other, x, y);
            if (here.isPresent() != there.isPresent()) {
                throw notOnOneGrid(first, other, "only one of them has a geocoding");
            }
            if (here.isPresent()) {
                shift = Math.max(shift, shift(here.get(), there.get(), SnapBands.position(first, x + 1, y)));
                shift = Math.max(shift, shift(here.get(), there.get(), SnapBands.position(first, x, y + 1)));
            }
        }
        if (shift > LARGEST_SHIFT) {
            throw notOnOneGrid(first, other, String.format(Locale.ROOT, "they lie %.1f pixels apart", shift));
        }
        return shift;
    }

    /** How far {@code there} is from {@code here} towards or away from the next pixel, by the cosine rule. */
    private static double shift(Position here, Position there, Optional<Position> nextPixel) {
        return nextPixel
                .map(next -> {
                    double step = here.distanceTo(next);
                    double near = here.distanceTo(there);
                    double far = next.distanceTo(there);
                    return Math.abs(near * near + step * step - far * far) / (2 * step * step);
                })
                .orElse(0.0);
    }

    private static Window size(Product product) {
        return new Window(0, 0, product.getSceneRasterWidth(), product.getSceneRasterHeight());
    }

    private static InputException notOnOneGrid(Product first, Product other, String reason) {
        return new InputException(stem(first) + " and " + stem(other) + " are not on one grid: " + reason
                + ". Join the products with CreateStack first.");
    }
}
