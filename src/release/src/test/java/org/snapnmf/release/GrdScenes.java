package org.snapnmf.release;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Four dates in radar geometry: copies of a real Sentinel-1 subset, each with its own day and added speckle. */
final class GrdScenes {

    private GrdScenes() {}

    /** Writes BEAM-DIMAP products into the folder, and returns their paths. */
    static List<String> write(Path folder) throws IOException {
        List<Path> original = Gpt.sharedData("snap-grd", "subset");
        Path data = original.get(0);
        String stem = data.getFileName().toString().replace(".data", "");
        String header = Files.readString(original.get(1), StandardCharsets.ISO_8859_1);
        List<String> scenes = new ArrayList<>();
        for (int day = 11; day <= 14; day++) {
            Path copy = folder.resolve("grd" + day + ".data");
            try (Stream<Path> files = Files.walk(data)) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    Path target = copy.resolve(data.relativize(file));
                    Files.createDirectories(target.getParent());
                    byte[] bytes = Files.readAllBytes(file);
                    Files.write(target, file.endsWith("Amplitude_HH.img") ? speckled(bytes, new Random(day)) : bytes);
                }
            }
            Path scene = folder.resolve("grd" + day + ".dim");
            Files.writeString(
                    scene,
                    header.replace(stem, "grd" + day).replace("28-AUG-2015", day + "-SEP-2015"),
                    StandardCharsets.ISO_8859_1);
            scenes.add(scene.toString());
        }
        return scenes;
    }

    private static byte[] speckled(byte[] amplitudes, Random random) {
        ByteBuffer values = ByteBuffer.wrap(amplitudes);
        for (int i = 0; i < amplitudes.length; i += Character.BYTES) {
            values.putChar(i, (char) (values.getChar(i) * Math.exp(0.15 * random.nextGaussian())));
        }
        return amplitudes;
    }
}
