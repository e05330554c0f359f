package org.snapnmf.op.internal.output;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.esa.snap.core.datamodel.Band;
import org.esa.snap.core.datamodel.FlagCoding;
import org.esa.snap.core.datamodel.Mask;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.datamodel.ProductData;
import org.snapnmf.op.internal.source.SnapBands;
import org.snapnmf.raster.Window;
import org.snapnmf.run.Wording;

/**
 * Carries the masks that are computed from bands which the target does not have. A stored product keeps only a mask's
 * expression, so their pixels go into the bits of one flag band, and the target's masks refer to that.
 */
final class MaskFlags {

    /** SNAP's classifiers leave out a band whose name starts with "flags". */
    static final String BAND = "flags_masks";

    private static final int MOST_MASKS = Integer.SIZE - 1;

    private final Product source;
    private final List<Mask> masks;

    private MaskFlags(Product source, List<Mask> masks) {
        this.source = source;
        this.masks = masks;
    }

    /** Adds the source's masks that SNAP could not copy to the target, or tells that they are lost. */
    static MaskFlags add(Product source, Product target, boolean mayAddBand, Consumer<String> notices) {
        List<Mask> lost = Arrays.stream(source.getMaskGroup().getNodeNames())
                // ESA's GDAL reader makes a mask of each band's no-data, which a result has in its own bands.
                .filter(name -> target.getMaskGroup().get(name) == null && !name.startsWith("nodata_"))
                .map(name -> source.getMaskGroup().get(name))
                .filter(mask -> !mask.getImageType().getName().equals("Geometry"))
                .toList();
        if (lost.isEmpty()) {
            return new MaskFlags(source, lost);
        }
        if (!mayAddBand || lost.size() > MOST_MASKS) {
            notices.accept("The result lacks the bands that these masks are computed from, so it lacks them too: "
                    + Wording.list(lost.stream().map(Mask::getName).toList()) + ".");
            return new MaskFlags(source, List.of());
        }
        Band band = target.addBand(BAND, lost.size() <= Byte.SIZE ? ProductData.TYPE_UINT8 : ProductData.TYPE_INT32);
        band.setUnit("bit");
        band.setDescription("The masks of the source, one in each bit");
        FlagCoding coding = new FlagCoding(BAND);
        target.getFlagCodingGroup().add(coding);
        band.setSampleCoding(coding);
        for (int bit = 0; bit < lost.size(); bit++) {
            Mask mask = lost.get(bit);
            coding.addFlag("mask_" + (bit + 1), 1 << bit, mask.getName());
            target.addMask(
                    mask.getName(),
                    BAND + ".mask_" + (bit + 1),
                    mask.getDescription(),
                    mask.getImageColor(),
                    mask.getImageTransparency());
        }
        return new MaskFlags(source, lost);
    }

    void fill(Window window, ProductData flags) {
        int[] bits = new int[window.size()];
        for (int bit = 0; bit < masks.size(); bit++) {
            float[] inside = new SnapBands(source, List.of(masks.get(bit))).read(window, 0);
            for (int i = 0; i < bits.length; i++) {
                bits[i] |= inside[i] > 0 ? 1 << bit : 0;
            }
        }
        for (int i = 0; i < bits.length; i++) {
            flags.setElemIntAt(i, bits[i]);
        }
    }
}
