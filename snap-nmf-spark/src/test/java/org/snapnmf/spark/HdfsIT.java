package org.snapnmf.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.hdfs.MiniDFSCluster;
import org.apache.hadoop.http.HttpServer2;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Reads and writes {@code hdfs://} on Hadoop's mini cluster, which listens on the loopback address. */
class HdfsIT {

    @TempDir
    static Path folder;

    private static MiniDFSCluster cluster;
    private static FileSystem hdfs;
    private static List<Path> inputs;

    @BeforeAll
    static void start() throws Exception {
        Configuration configuration = new Configuration();
        // So that a file has several blocks, and a read may span two.
        configuration.setLong("dfs.blocksize", 1 << 16);
        configuration.setLong("dfs.namenode.fs-limits.min-block-size", 0);
        cluster =
                new MiniDFSCluster.Builder(configuration, folder.resolve("hdfs").toFile()).build();
        // Hadoop has no setting that turns its web UIs off.
        ((HttpServer2) Daemon.field(Daemon.field(cluster.getNameNode(), "httpServer"), "httpServer")).stop();
        ((Closeable) Daemon.field(cluster.getDataNodes().get(0), "httpServer")).close();
        hdfs = cluster.getFileSystem();
        inputs = Scenes.write(folder.resolve("in"), 260, 200);
        hdfs.copyFromLocalFile(path(folder.resolve("in")), path("/in"));
    }

    @AfterAll
    static void stop() {
        cluster.shutdown();
    }

    @Test
    void aJobSubmittedToSpark3ResumesACrashedOne() throws IOException, InterruptedException {
        hdfs.copyFromLocalFile(path(inputs.get(0)), path("/mask.tif"));
        new Storage().locate(url("/list.txt")).write(Location.of(String.join("\n", urls())));
        List<Object> call = List.of(
                List.of("change", "@" + url("/list.txt"), "-o", url("/out"), "--tile-size", 100),
                List.of("--roi-mask", url("/mask.tif"), "--report-file", url("/report.html")));
        Call.on(SerialCluster.crashingAfter(3), call);

        Path log = folder.resolve("driver.log");
        Process driver = Spark.V3.submit(log, Spark.QUICK_START, "--master", "local[2]", Spark.JAR, call);
        assertThat(Spark.finish(driver, log)).contains("5 with data and 1 without; 3 computed now");

        Call.plain("change", inputs, "--roi-mask", inputs.get(0), "-o", folder.resolve("change.tif"))
                .assertDone();
        Scenes.assertSameBits(download("/out"), folder.resolve("change.tif"));
        assertThat(new Storage().locate(url("/report.html")).text()).contains("<img");
        Call.on(null, call, "--baseline", "season").assertRefused("--baseline was past");
    }

    @Test
    void takesAPatternAndAModel() throws IOException {
        List<Path> byName = inputs.stream().sorted().toList();
        Path model = folder.resolve("model.json");
        Call.plain("mois", byName, "-o", folder.resolve("mois.tif"), "--rank", 2, "--save-model-file", model)
                .assertDone();
        hdfs.copyFromLocalFile(path(model), path("/model.json"));
        List<Object> call = List.of("mois", url("/in/*.tif"), "-o", url("/a b"), "--model-file", url("/model.json"));
        Call.on(new SerialCluster(), call, "--tile-size", 64).assertDone();
        Call.on(new SerialCluster(), call, "--tile-size", 200, "--overwrite").assertDone();

        Path out = download("/a b");
        assertThat(Scenes.tiles(out)).hasSize(2);
        Scenes.assertSameBits(out, folder.resolve("mois.tif"));
    }

    @Test
    void refusesWhatIsNotThere() throws IOException {
        List<String> call = List.of("mois", "-o", url("/never"));
        Call.on(null, call, url("/none/*.tif")).assertRefused(url("/none/*.tif") + " does not exist");
        Call.on(null, call, url("/in")).assertRefused("is a folder");
        Call.on(null, call, urls(), "--model-file", url("/none.json")).assertRefused("--model-file", "not a file");
        assertThat(hdfs.exists(path("/never"))).isFalse();
    }

    private static List<String> urls() {
        return inputs.stream().map(input -> url("/in/" + input.getFileName())).toList();
    }

    private static String url(String path) {
        return hdfs.getUri() + path;
    }

    private static org.apache.hadoop.fs.Path path(Object name) {
        return new org.apache.hadoop.fs.Path(name.toString());
    }

    private static Path download(String name) throws IOException {
        Path local = folder.resolve(name.substring(1));
        hdfs.copyToLocalFile(false, path(name), path(local), true);
        return local;
    }
}
