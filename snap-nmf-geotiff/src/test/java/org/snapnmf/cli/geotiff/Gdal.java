package org.snapnmf.cli.geotiff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** GDAL's programs, as the independent reader and writer. A test that calls one is skipped where it is missing. */
final class Gdal {

    /** The option with which a program reads and writes .aux.xml files. */
    static final String WITH_SIDECARS = "--config GDAL_PAM_ENABLED YES";

    private Gdal() {}

    /** Runs a program, whose options are split at spaces (~ is a space inside one), and returns all that it printed. */
    static String run(String command, Path... files) throws IOException {
        return pipe("", command, files);
    }

    static String pipe(String input, String command, Path... files) throws IOException {
        List<String> words = new ArrayList<>();
        for (String word : command.strip().split(" +")) {
            words.add(word.replace('~', ' '));
        }
        for (Path file : files) {
            words.add(file.toString());
        }
        ProcessBuilder builder = new ProcessBuilder(words).redirectErrorStream(true);
        builder.environment().put("GDAL_PAM_ENABLED", "NO");
        Process process;
        try {
            process = builder.start();
        } catch (IOException e) {
            return abort("GDAL is not installed: " + words.get(0));
        }
        try (OutputStream in = process.getOutputStream()) {
            in.write(input.getBytes(StandardCharsets.UTF_8));
        }
        String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.onExit().join().exitValue()).as(printed).isZero();
        return printed;
    }

    /** The stored values of each band as GDAL reads them, as floats. */
    static float[][] values(Path file, int bands, Path folder) throws IOException {
        Path raw = folder.resolve("gdal.raw");
        run("gdal_translate -q -of ENVI -co INTERLEAVE=BSQ -ot Float32", file, raw);
        FloatBuffer all = ByteBuffer.wrap(Files.readAllBytes(raw))
                .order(ByteOrder.nativeOrder())
                .asFloatBuffer();
        float[][] values = new float[bands][all.remaining() / bands];
        for (float[] band : values) {
            all.get(band);
        }
        return values;
    }
}
