package org.snapnmf.bench.experiments;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.IntUnaryOperator;
import javax.imageio.ImageIO;
import org.snapnmf.cli.geotiff.GeoTiffRaster;
import org.snapnmf.geo.ClassStyle;
import org.snapnmf.geo.internal.fit.ClassPalette;
import org.snapnmf.method.internal.Label;
import org.snapnmf.mois.internal.change.ChangeBand;
import org.snapnmf.raster.Window;
import org.snapnmf.run.Workers;
import org.snapnmf.simulation.Cover;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Draws the README's picture from the demo's files, with SNAP's own filter beside ours. */
@Command(name = "picture", description = "Draws docs/images/demo.png from the folder that snap-nmf demo wrote.")
public final class ReadmePicture implements Callable<Integer> {

    private static final Window PART = new Window(90, 130, 330, 250);

    /** May, when a ship lies in the bay. */
    private static final int DATE = 4;

    private static final int GAP = 8;
    private static final int CAPTION = 26;

    @Parameters(paramLabel = "DIR", description = "The demo's folder.")
    private Path demo;

    @Option(names = "--snap-home", required = true, description = "A SNAP with the Microwave Toolbox.")
    private Path snapHome;

    private final BufferedImage image =
            new BufferedImage(3 * PART.width() + 2 * GAP, 2 * (PART.height() + CAPTION), BufferedImage.TYPE_INT_RGB);
    private final Graphics2D pen = image.createGraphics();
    private int panels;

    @Override
    public Integer call() throws IOException {
        pen.fillRect(0, 0, image.getWidth(), image.getHeight());
        Cube stack = read("stack.tif");
        Cube snap = Despeckler.snapDefault(new Study(demo, 1, Workers.all(), snapHome, null), new Page())
                .orElseThrow()
                .apply(List.of(stack))
                .get(0);
        grey("One of 12 dates", stack);
        grey("SNAP's multi-temporal filter", snap);
        grey("MoIS-Despeckle", read("despeckled.tif"));
        float[][] change = read("change.tif").values();
        List<Label> dates = Label.ofDates(Arrays.asList(new String[stack.bands()]));
        float[] start = change[ChangeBand.START.ordinal()];
        panel(
                "MoIS-Change: the first changed date",
                i -> start[i] > 0 ? dates.get((int) start[i] - 1).argb() : 0xEEEEEE);
        float[] classes = read("classes.tif").values()[0];
        List<ClassStyle> styles = ClassPalette.first(Cover.values().length);
        panel("GeoNMF: land cover", i -> styles.get((int) classes[i]).rgb());
        float[][] factors = read("mois.tif").values();
        panel(
                "MoIS-NMF: three factors as RGB",
                i -> level(factors[0][i]) << 16 | level(factors[1][i]) << 8 | level(factors[2][i]));
        ImageIO.write(
                image,
                "png",
                Path.of(System.getProperty("snapnmf.root", "."), "docs/images/demo.png")
                        .toFile());
        return ExitCode.OK;
    }

    private Cube read(String name) {
        try (GeoTiffRaster file = GeoTiffRaster.open(demo.resolve(name))) {
            return Cube.of(file, PART);
        }
    }

    private void grey(String caption, Cube cube) {
        panel(caption, i -> 0x010101 * level(cube.values()[DATE][i]));
    }

    /** From -26 dB to -2 dB. */
    private static int level(float intensity) {
        return (int) Math.max(0, Math.min(255, (10 * Math.log10(intensity) + 26) / 24 * 255));
    }

    private void panel(String caption, IntUnaryOperator rgb) {
        int left = panels % 3 * (PART.width() + GAP);
        int top = panels / 3 * (PART.height() + CAPTION);
        panels++;
        for (int i = 0; i < PART.size(); i++) {
            image.setRGB(left + i % PART.width(), top + i / PART.width(), rgb.applyAsInt(i));
        }
        pen.setColor(Color.BLACK);
        pen.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 14));
        pen.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        pen.drawString(caption, left, top + PART.height() + 17);
    }
}
