package org.snapnmf.op.internal.source;

import java.awt.Dimension;
import java.awt.image.RenderedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.esa.snap.core.datamodel.Band;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.util.SystemUtils;
import org.snapnmf.op.internal.cache.BlockCache;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.raster.Raster;
import org.snapnmf.run.InputException;

/**
 * A band of a product, and the way to its pixels: our own reader for a GeoTIFF file, SNAP's reader for another file, or
 * a {@link BlockCache} for what is computed.
 *
 * @param noData the band's no-data value as a physical value, or NaN if it has none
 * @param index of the band in {@code raster}
 */
public record SourceBand(Band band, BandInfo info, float noData, Raster raster, int index) {

    private static final int USUAL_TILE = 512;

    /** All bands of a product, in its order. Reads no pixel. */
    public static List<SourceBand> of(Product product, Consumer<String> notices) {
        if (product.isMultiSize()) {
            throw new InputException("The bands of " + product.getName()
                    + " differ in size. Bring them to one size with the Resample operator first.");
        }
        if (product.getFileLocation() != null) {
            TiffLength.requireComplete(product.getFileLocation().toPath());
        }
        Optional<GeoTiffBands> file = GeoTiffBands.of(product);
        file.map(GeoTiffBands::notices)
                .orElseGet(() -> LostScale.check(product))
                .forEach(notices);

        List<Band> all = List.of(product.getBands());
        Raster stored = new SnapBands(product, all);
        List<Band> computed =
                all.stream().filter(band -> !SnapBands.isStored(band)).toList();
        Raster cached = computed.isEmpty() ? null : cache(product, computed);
        List<SourceBand> bands = new ArrayList<>();
        for (int i = 0; i < all.size(); i++) {
            Band band = all.get(i);
            BandInfo info = (file.isPresent() ? file.get() : stored).bands().get(i);
            if (file.isPresent() && file.get().reads(i)) {
                bands.add(new SourceBand(band, info, file.get().noData(i), file.get(), i));
            } else if (computed.contains(band)) {
                bands.add(new SourceBand(band, info, SnapBands.noData(band), cached, computed.indexOf(band)));
            } else {
                bands.add(new SourceBand(band, info, SnapBands.noData(band), stored, i));
            }
        }
        return bands;
    }

    private static Raster cache(Product product, List<Band> computed) {
        // An image that is passed on from further upstream has other tiles, and those come first in a stack.
        Band last = computed.get(computed.size() - 1);
        Dimension tile = new Dimension(USUAL_TILE, USUAL_TILE);
        if (last.isSourceImageSet()) {
            RenderedImage image = last.getSourceImage();
            tile.setSize(image.getTileWidth(), image.getTileHeight());
        }
        return BlockCache.ofSource(
                new SnapBands(product, computed),
                tile,
                SystemUtils.getCacheDir().toPath());
    }

    /** The same band under another name or with more aliases. */
    SourceBand named(String name, List<String> moreAliases) {
        List<String> aliases = new ArrayList<>(info.aliases());
        aliases.addAll(moreAliases);
        return new SourceBand(
                band,
                new BandInfo(name, info.unit(), info.description(), aliases, info.coded()),
                noData,
                raster,
                index);
    }

    /** Closes the file behind the band, if we have opened one. A later read opens it again. */
    public void release() {
        if (raster instanceof BlockCache cache) {
            cache.close();
        } else if (raster instanceof GeoTiffBands file) {
            file.close();
        }
    }
}
