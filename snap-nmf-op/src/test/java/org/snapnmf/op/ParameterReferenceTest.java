package org.snapnmf.op;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;

/** Reads the operators' annotations from their class files, since the classes cannot be loaded without SNAP. */
class ParameterReferenceTest {

    private static final Path REFERENCE = Path.of("../docs/parameters.md");

    @ParameterizedTest
    @CsvSource({"MoIS-NMF, MoISNMFOp", "GeoNMF, GeoNMFOp"})
    void theTableSaysWhatTheOperatorSays(String alias, String className) throws IOException {
        List<String> documented = Files.readAllLines(REFERENCE).stream()
                .dropWhile(line -> !line.equals("## " + alias))
                .dropWhile(line -> !line.startsWith("| `"))
                .takeWhile(line -> line.startsWith("|"))
                .toList();
        List<String> declared = fields(className).stream()
                .filter(field -> parameter(field) != null)
                .map(ParameterReferenceTest::row)
                .toList();
        assertThat(documented)
                .as("the table for %s in docs/parameters.md", alias)
                .isNotEmpty()
                .containsExactlyElementsOf(declared);
    }

    private static List<FieldNode> fields(String className) throws IOException {
        try (InputStream in = ParameterReferenceTest.class.getResourceAsStream(className + ".class")) {
            ClassNode node = new ClassNode();
            new ClassReader(in).accept(node, ClassReader.SKIP_CODE);
            return node.fields;
        }
    }

    private static AnnotationNode parameter(FieldNode field) {
        return Objects.requireNonNullElse(field.visibleAnnotations, List.<AnnotationNode>of()).stream()
                .filter(annotation -> annotation.desc.endsWith("/Parameter;"))
                .findFirst()
                .orElse(null);
    }

    private static String row(FieldNode field) {
        String fallback = value(field, "defaultValue");
        return "| `%s` | %s | %s |"
                .formatted(
                        field.name,
                        fallback.isEmpty() ? "" : "`" + fallback + "`",
                        value(field, "description").replace("*", "\\*"));
    }

    /** ASM lists an annotation's names and values in turn. */
    private static String value(FieldNode field, String name) {
        List<?> values = parameter(field).values;
        int index = values.indexOf(name);
        return index < 0 ? "" : (String) values.get(index + 1);
    }
}
