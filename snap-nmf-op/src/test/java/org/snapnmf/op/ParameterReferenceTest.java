package org.snapnmf.op;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ParameterReferenceTest {

    @Test
    void theTablesSayWhatTheOperatorsSay() throws IOException {
        List<String> reference = Files.readAllLines(Path.of("../docs/parameters.md"));
        Map<String, List<Declarations.Parameter>> sections = new LinkedHashMap<>(Declarations.byAlias());
        sections.put("All operators", Declarations.shared());
        sections.forEach((heading, declared) -> assertThat(reference.stream()
                        .dropWhile(line -> !line.equals("## " + heading))
                        .dropWhile(line -> !line.startsWith("| `"))
                        .takeWhile(line -> line.startsWith("|")))
                .as("the table for %s in docs/parameters.md", heading)
                .isNotEmpty()
                .containsExactlyElementsOf(
                        declared.stream().map(ParameterReferenceTest::row).toList()));
    }

    private static String row(Declarations.Parameter parameter) {
        return "| `%s` | %s | %s |"
                .formatted(
                        parameter.name(),
                        parameter.fallback().isEmpty() ? "" : "`" + parameter.fallback() + "`",
                        parameter.description().replace("*", "\\*"));
    }
}
