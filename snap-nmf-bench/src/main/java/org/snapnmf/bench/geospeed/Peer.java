package org.snapnmf.bench.geospeed;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.stream.Stream;
import org.snapnmf.geo.GeoSettings;
import org.snapnmf.raster.Raster;

/**
 * What the same pipeline in scikit-learn and SciPy measured on a scene.
 *
 * @param versions of the two libraries
 */
record Peer(double seconds, double searchSeconds, int iterations, double nmi, String versions) {

    /** Empty if Python does not start or lacks a library; its own message is on standard error. */
    static Optional<Peer> run(String python, Farmland scene, int threads) throws IOException, InterruptedException {
        Path script = Path.of(System.getProperty("snapnmf.root", "."), "snap-nmf-bench/src/main/python/geonmf_peer.py");
        Path data = Files.createTempFile("farmland", ".f32");
        try {
            append(data, scene);
            append(data, scene.crops());
            GeoSettings settings = Timing.SETTINGS;
            ProcessBuilder call = new ProcessBuilder(Stream.of(
                            python,
                            script,
                            data,
                            "--width=" + scene.width(),
                            "--height=" + scene.height(),
                            "--patch-size=" + settings.patchSize(),
                            "--clusters=" + settings.clusterCount(),
                            "--feature-weight=" + settings.featureWeight(),
                            "--geo-weight=" + settings.geoWeight(),
                            "--feature-neighbours=" + settings.featureNeighbours(),
                            "--tolerance=" + settings.tolerance(),
                            "--threads=" + threads)
                    .map(String::valueOf)
                    .toList());
            call.environment().put("OMP_NUM_THREADS", Integer.toString(threads));
            call.environment().put("OPENBLAS_NUM_THREADS", Integer.toString(threads));
            return answer(call.redirectError(ProcessBuilder.Redirect.INHERIT));
        } finally {
            Files.delete(data);
        }
    }

    private static Optional<Peer> answer(ProcessBuilder call) throws InterruptedException {
        try {
            Process process = call.start();
            String[] words = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).split(" ", 5);
            return process.waitFor() != 0
                    ? Optional.empty()
                    : Optional.of(new Peer(
                            Double.parseDouble(words[0]),
                            Double.parseDouble(words[1]),
                            Integer.parseInt(words[2]),
                            Double.parseDouble(words[3]),
                            words[4].strip()));
        } catch (IOException e) {
            System.err.println(e.getMessage());
            return Optional.empty();
        }
    }

    private static void append(Path file, Raster raster) throws IOException {
        ByteBuffer bytes =
                ByteBuffer.allocate(Float.BYTES * raster.bounds().size()).order(ByteOrder.LITTLE_ENDIAN);
        for (int band = 0; band < raster.bands().size(); band++) {
            bytes.asFloatBuffer().put(raster.read(raster.bounds(), band));
            Files.write(file, bytes.array(), StandardOpenOption.APPEND);
        }
    }
}
