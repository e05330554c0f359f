package org.snapnmf.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.snapnmf.cli.geotiff.internal.Extent;
import org.snapnmf.cli.geotiff.internal.LocalFile;
import org.snapnmf.cli.geotiff.internal.StoredFile;
import org.snapnmf.stack.InputScale;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options that say what is read. */
final class InputOptions {

    private static final Pattern RANGE = Pattern.compile("([1-9]\\d{0,3})-([1-9]\\d{0,3})");

    @Parameters(
            arity = "1..*",
            paramLabel = "INPUT",
            description = "GeoTIFF files: one with several bands, or several with the same CRS and pixel size.")
    private List<Path> inputs;

    @Option(
            names = {"--bands", "--source-band-names"},
            split = ",",
            paramLabel = "BAND",
            order = 10,
            description =
                    "Names, patterns such as 'Sigma0_VV_*', words such as VV, dates, or numbers such as 1-5, counted in"
                            + " each file. Default: the images, without angles, phase, flags and the like.")
    private List<String> bands = new ArrayList<>();

    @Option(
            names = "--roi-mask",
            paramLabel = "FILE",
            order = 11,
            description = "Learn only where this GeoTIFF is neither 0 nor no-data.")
    private Path roiMask;

    @Option(
            names = "--input-scale",
            paramLabel = "SCALE",
            order = 12,
            description = "auto, intensity, amplitude or db; for geonmf also linear (optical). Default: auto.")
    private String inputScale = "auto";

    @Option(
            names = "--extent",
            paramLabel = "AREA",
            order = 13,
            description = "The area of the result where the files differ: that of the first date, their union or their"
                    + " intersection. Default: first.")
    private String extent = "first";

    List<Path> inputs() {
        return inputs;
    }

    /** The patterns, with each range of numbers written out. */
    List<String> bands() {
        List<String> patterns = new ArrayList<>();
        for (String pattern : bands) {
            Matcher range = RANGE.matcher(pattern);
            if (range.matches() && Integer.parseInt(range.group(1)) < Integer.parseInt(range.group(2))) {
                for (int i = Integer.parseInt(range.group(1)); i <= Integer.parseInt(range.group(2)); i++) {
                    patterns.add(Integer.toString(i));
                }
            } else {
                patterns.add(pattern);
            }
        }
        return patterns;
    }

    Optional<Path> roiMask() {
        return Optional.ofNullable(roiMask);
    }

    InputScale inputScale() {
        return InputScale.parse(inputScale);
    }

    /** Every file that these options read, which no output may replace. */
    List<Path> files() {
        List<Path> files = new ArrayList<>(inputs);
        roiMask().ifPresent(files::add);
        return files;
    }

    /** Opens the inputs and the mask, and prints what there is to say about them. */
    Scene open(Console console) {
        return open(
                inputs.stream().<StoredFile>map(LocalFile::new).toList(),
                roiMask().map(LocalFile::new),
                console);
    }

    /** As {@link #open(Console)}, with the inputs and the mask wherever they are stored. */
    Scene open(List<StoredFile> files, Optional<StoredFile> mask, Console console) {
        return Scene.open(files, mask, Extent.parse(extent), console);
    }
}
