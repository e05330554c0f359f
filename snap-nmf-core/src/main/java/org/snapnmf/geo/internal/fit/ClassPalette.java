package org.snapnmf.geo.internal.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.snapnmf.geo.ClassStyle;
import org.snapnmf.method.internal.Label;
import org.snapnmf.method.internal.OutputBand;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.raster.internal.OutputNames;

/** Gives classes their names and colours. */
public final class ClassPalette {

    /** Calm colours first, for the largest classes. */
    private static final int[] COLOURS = {
        0x3f9b4f, 0xe8c547, 0x2f6db5, 0xd1462f, 0x8e5bb5, 0x5fd0d8, 0xf08c2e, 0x7a4e2d, 0xf2a3c7, 0xb5e06a,
        0x1b2a63, 0x9a9a9a, 0x0f5c4d, 0xc2288c, 0xf7ecc9, 0x7d8018, 0xa9b8f5, 0x74102a, 0xd9a982, 0x2b2b2b
    };

    /** Steps through the 7 x 7 x 7 colour cube in long jumps, and meets each of its points once. */
    private static final int CUBE_STEP = 131;

    private ClassPalette() {}

    public static List<ClassStyle> first(int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> new ClassStyle("class_" + (i + 1), i < COLOURS.length ? COLOURS[i] : cube(i)))
                .toList();
    }

    /** The class band with its legend, and then so many factor bands. */
    public static List<OutputBand> outputs(int classes, int factors) {
        List<Label> labels = new ArrayList<>();
        first(classes).forEach(style -> labels.add(Label.opaque(labels.size(), style.name(), style.rgb())));
        List<OutputBand> bands = new ArrayList<>();
        bands.add(OutputBand.coded(
                new BandInfo(
                        OutputNames.CLASS_INDICES, "class", "GeoNMF class, from 0 by falling size", List.of(), true),
                labels));
        for (int r = 0; r < factors; r++) {
            bands.add(OutputBand.of(BandInfo.of(
                    OutputNames.factor(r), "factor", "GeoNMF factor " + (r + 1) + " of the pixel's patch")));
        }
        return List.copyOf(bands);
    }

    private static int cube(int index) {
        int point = index * CUBE_STEP % 343;
        return level(point / 49) << 16 | level(point / 7 % 7) << 8 | level(point % 7);
    }

    private static int level(int step) {
        return 20 + 38 * step;
    }
}
