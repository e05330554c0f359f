package org.snapnmf.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "The release's scripts need a POSIX shell.")
class ReleaseIT {

    private static final String JAR = "org-snapnmf-snap-nmf-op.jar";

    private static Release release;

    @TempDir
    Path folder;

    @BeforeAll
    static void unpack(@TempDir Path shared) throws IOException {
        release = Release.unpack(shared);
    }

    private static List<Path> modules() throws IOException {
        try (Stream<Path> files = Files.list(release.home())) {
            return files.filter(file -> file.toString().endsWith(".nbm"))
                    .sorted()
                    .toList();
        }
    }

    @Test
    void theModulesHoldNoClassThatCouldReplaceOneOfSnap() throws IOException {
        assertThat(modules()).hasSize(2);
        for (Path module : modules()) {
            try (ZipFile nbm = new ZipFile(module.toFile())) {
                List<? extends ZipEntry> jars = nbm.stream()
                        .filter(entry -> entry.getName().endsWith(".jar"))
                        .toList();
                assertThat(jars).hasSize(1);
                Path copy = folder.resolve(module.getFileName() + ".jar");
                Files.copy(nbm.getInputStream(jars.get(0)), copy);
                try (JarFile jar = new JarFile(copy.toFile())) {
                    assertThat(jar.stream().map(ZipEntry::getName).filter(name -> name.endsWith(".class")))
                            .isNotEmpty()
                            .allMatch(name -> name.startsWith("org/snapnmf/"));
                }
            }
        }
    }

    @Test
    void installsTheJarOfTheModuleForOneUserAndRemovesIt() throws Exception {
        Path installed = folder.resolve("system/modules/" + JAR);
        release.run("install-gpt", folder.toString()).succeeded();
        try (ZipFile nbm = new ZipFile(modules().get(0).toFile())) {
            ZipEntry jar = nbm.getEntry("netbeans/modules/" + JAR);
            assertThat(installed).hasBinaryContent(nbm.getInputStream(jar).readAllBytes());
        }

        release.run("install-gpt", "--uninstall", folder.toString()).succeeded();
        assertThat(installed.getParent()).isEmptyDirectory();
        assertThat(release.run("install-gpt", "--uninstall", folder.toString()).status())
                .isEqualTo(2);
    }

    @Test
    void installsForAllUsersOfAnInstallation() throws Exception {
        Files.createFile(Files.createDirectory(folder.resolve("etc")).resolve("snap.clusters"));
        release.run("install-gpt", folder.toString()).succeeded();
        assertThat(folder.resolve("snap/modules/" + JAR)).isNotEmptyFile();
    }

    @Test
    void replacesAnEarlierReleaseAndLeavesNoOtherJar() throws Exception {
        Path modules = Files.createDirectories(folder.resolve("system/modules"));
        Files.writeString(modules.resolve(JAR), "1.0.0");
        Files.writeString(modules.resolve("snap-nmf-op-1.0.0.jar"), "1.0.0");
        assertThat(release.run("install-gpt", folder.toString()).succeeded()).contains("-J-Dsnap.userdir=");
        assertThat(modules.toFile().list()).containsExactly(JAR);
        assertThat(modules.resolve(JAR)).hasSameBinaryContentAs(release.home().resolve("lib/" + JAR));
    }

    @Test
    void refusesAFolderThatGptNeverScans() throws Exception {
        Files.createFile(Files.createDirectories(folder.resolve("snap/etc")).resolve("snap.clusters"));
        Path bin = Files.createDirectory(folder.resolve("snap/bin"));
        for (Path wrong : List.of(bin, folder)) {
            Release.Outcome outcome = release.run("install-gpt", wrong.toString());
            assertThat(outcome.status()).as(outcome.output()).isEqualTo(2);
            assertThat(wrong.resolve("system")).doesNotExist();
        }
        assertThat(release.run("install-gpt", bin.toString()).output())
                .contains("Give " + folder.resolve("snap").toRealPath() + ".");
    }

    @Test
    void leavesAloneWhatDesktopInstalled() throws Exception {
        Files.createFile(
                Files.createDirectories(folder.resolve("system/config/Modules")).resolve("org-snapnmf-op.xml"));
        Release.Outcome outcome = release.run("install-gpt", folder.toString());
        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.output()).contains("Tools > Plugins");
        assertThat(folder.resolve("system/modules")).doesNotExist();
    }

    @Test
    void theDemoRunsWithoutTheSources() throws Exception {
        release.run("snap-nmf", "demo", folder.resolve("demo").toString()).succeeded();
        assertThat(folder.resolve("demo")).isDirectoryContaining("glob:**.html");
    }
}
