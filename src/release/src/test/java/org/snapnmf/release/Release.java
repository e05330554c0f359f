package org.snapnmf.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** The release zip, unpacked in a folder with a space in its name, and the commands that a user runs there. */
record Release(Path home) {

    /** How a command ended, with both of its output streams. */
    record Outcome(int status, String output) {

        String succeeded() {
            assertThat(status).as(output).isZero();
            return output;
        }
    }

    static Release unpack(Path folder) throws IOException {
        Path home = folder.resolve("the release");
        Path zip = Path.of(System.getProperty("snapnmf.release"));
        try (FileSystem archive = FileSystems.newFileSystem(zip, Map.of("enablePosixFileAttributes", true))) {
            Path top = archive.getPath(zip.getFileName().toString().replace(".zip", ""));
            try (Stream<Path> entries = Files.walk(top)) {
                for (Path entry : entries.filter(Files::isRegularFile).toList()) {
                    Path copy = home.resolve(top.relativize(entry).toString());
                    Files.createDirectories(copy.getParent());
                    Files.copy(entry, copy, StandardCopyOption.REPLACE_EXISTING);
                    Files.setPosixFilePermissions(copy, Files.getPosixFilePermissions(entry));
                }
            }
        }
        return new Release(home);
    }

    /** Runs a program of the release, or one at an absolute path, in the release's folder. */
    Outcome run(String program, List<String> arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(home.resolve(program).toString()));
        command.addAll(arguments);
        Path log = Files.createTempFile(home.getParent(), "output", ".txt");
        Process process = new ProcessBuilder(command)
                .directory(home.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        boolean ended = process.waitFor(5, TimeUnit.MINUTES);
        process.destroyForcibly();
        String output = new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
        assertThat(ended).as("%s ended in time:%n%s", command, output).isTrue();
        return new Outcome(process.exitValue(), output);
    }

    Outcome run(String program, String... arguments) throws IOException, InterruptedException {
        return run(program, List.of(arguments));
    }
}
