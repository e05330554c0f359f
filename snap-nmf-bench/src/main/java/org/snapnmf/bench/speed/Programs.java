package org.snapnmf.bench.speed;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.snapnmf.cli.geotiff.GeoTiffWriter;
import org.snapnmf.raster.Raster;
import org.snapnmf.run.InputException;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;

/** The programs that are timed, and a temporary folder for their files. */
final class Programs implements AutoCloseable {

    /** What scikit-learn's fit took and reached. */
    record Peer(double seconds, double divergence, String version) {}

    private final Path root = Path.of(System.getProperty("snapnmf.root", ".")).toAbsolutePath();
    private final Path folder;
    private boolean installed;

    Programs() throws IOException {
        folder = Files.createTempDirectory("snap-nmf-bench");
    }

    Path write(String name, Raster stack) {
        Path file = folder.resolve(name);
        GeoTiffWriter.onMap(32631, 500_000, 6_100_000, 10).write(file, stack, Workers.all(), Monitor.NONE);
        return file;
    }

    /** Where every program writes its result. */
    Path result() {
        return folder.resolve("result/factors.tif");
    }

    Peer scikitLearn(String python, Path stack, int rank) {
        Path script = root.resolve("snap-nmf-bench/src/main/python/is_nmf_peer.py");
        String[] words = call(Map.of(), Stream.of(python, script, stack, rank))
                .output()
                .strip()
                .split(" ");
        return new Peer(Double.parseDouble(words[0]), Double.parseDouble(words[1]), words[2]);
    }

    /** Runs a command of {@code snap-nmf}. */
    Call command(String javaOptions, String command, Path stack, String... options) {
        Stream<?> start = Stream.of(root.resolve("snap-nmf"), command, stack, "-o", result());
        return call(Map.of("JAVA_OPTS", javaOptions), Stream.concat(start, Stream.of(options)));
    }

    /** Runs one operator in a SNAP whose temporary user folder holds the plugin. It writes BEAM-DIMAP. */
    Call gpt(Path snapHome, Path stack, String operator, String... options) {
        Path user = folder.resolve("user");
        if (!installed) {
            Path plugin = root.resolve("snap-nmf-op/target/nbm/clusters/extra/modules/org-snapnmf-snap-nmf-op.jar");
            try {
                Files.copy(
                        plugin,
                        Files.createDirectories(user.resolve("system/modules")).resolve(plugin.getFileName()));
            } catch (IOException e) {
                throw new InputException(plugin + " is missing. Build it with: mvn -q package -DskipTests", e);
            }
            installed = true;
        }
        Stream<?> start = Stream.of(
                snapHome.resolve("bin/gpt"),
                operator,
                "-J-Dsnap.userdir=" + user,
                "-J-Dsnap.versionCheck.interval=NEVER",
                "-t",
                result().resolveSibling("factors.dim"));
        return call(
                Map.of(), Stream.of(start, Stream.of(options), Stream.of(stack)).flatMap(words -> words));
    }

    /** The stack in SNAP's own format, as co-registration leaves it. It replaces the last product. */
    Path toDimap(Path snapHome, Path stack) {
        gpt(snapHome, stack, "Subset");
        try {
            Folders.delete(folder.resolve("product"));
            return Files.move(result().getParent(), folder.resolve("product")).resolve("factors.dim");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Call call(Map<String, String> environment, Stream<?> words) {
        try {
            Folders.delete(result().getParent());
            Files.createDirectories(result().getParent());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Call.of(folder, environment, words.map(String::valueOf).toList());
    }

    @Override
    public void close() throws IOException {
        Folders.delete(folder);
    }
}
