package org.snapnmf.report;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Pictures of layers, as images that carry their own PNG data. No-data is transparent. */
final class Quicklook {

    static final int OPAQUE = 0xff000000;
    static final List<String> CHANNELS = List.of("red", "green", "blue");

    /** The eye sees no more shades in a speckled picture, and the page is half as large as with 256. */
    private static final int SHADES = 32;

    /** A picture narrower than this is shown enlarged, with sharp pixels. */
    private static final int COARSE_WIDTH = 260;

    /** The most that a picture takes on the screen. */
    private static final int MAX_HEIGHT = 640;

    private Quicklook() {}

    static Element grey(Layer layer, Layer.Stretch stretch) {
        return of(layer.width(), layer.height(), pixel -> {
            double level = stretch.level(layer.values()[pixel]);
            return Double.isNaN(level) ? 0 : OPAQUE | shade(level) * 0x010101;
        });
    }

    /** Up to three layers as red, green and blue, each with its own stretch. */
    static Element composite(List<Layer> layers) {
        List<Layer.Stretch> stretches = layers.stream().map(Layer::stretch).toList();
        return of(layers.get(0).width(), layers.get(0).height(), pixel -> {
            int argb = 0;
            for (int channel = 0; channel < layers.size(); channel++) {
                double level = stretches.get(channel).level(layers.get(channel).values()[pixel]);
                if (!Double.isNaN(level)) {
                    argb |= OPAQUE | shade(level) << 8 * (2 - channel);
                }
            }
            return argb;
        });
    }

    /** Says which layer of a composite has which colour. */
    static String compositeKey(List<String> names) {
        return IntStream.range(0, names.size())
                .mapToObj(channel -> CHANNELS.get(channel) + " is " + names.get(channel))
                .collect(Collectors.joining(", "));
    }

    /** The picture whose pixels, counted row by row, have the given colours with alpha. */
    static Element of(int width, int height, IntUnaryOperator argb) {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
        image.setRGB(
                0,
                0,
                width,
                height,
                IntStream.range(0, width * height).map(argb).toArray(),
                0,
                width);
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        // Given a plain stream, ImageIO would buffer in the temporary folder, which may be full or read-only.
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(png)) {
            ImageIO.write(image, "png", out);
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot encode a picture of the report", e);
        }
        return new Element("img")
                .set("class", width < COARSE_WIDTH ? "coarse" : "fine")
                .set("style", "max-width:" + Overview.divideUp(MAX_HEIGHT * width, height) + "px")
                .set("src", "data:image/png;base64," + Base64.getEncoder().encodeToString(png.toByteArray()));
    }

    private static int shade(double level) {
        return (int) Math.round(level * (SHADES - 1)) * 255 / (SHADES - 1);
    }
}
