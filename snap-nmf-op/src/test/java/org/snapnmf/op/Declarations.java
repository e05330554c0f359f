package org.snapnmf.op;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;

/** Reads the operators' annotations from their class files, since the classes cannot be loaded without SNAP. */
final class Declarations {

    /** A parameter of an operator. The default is empty where there is none. */
    record Parameter(String name, String type, String fallback, String description) {}

    private Declarations() {}

    /** The parameters that all operators have. */
    static List<Parameter> shared() {
        return parameters(read("org.snapnmf.op.FittingOperator"));
    }

    /** Each registered operator's own parameters, by its alias. */
    static Map<String, List<Parameter>> byAlias() {
        Map<String, List<Parameter>> operators = new LinkedHashMap<>();
        String services =
                new String(resource("/META-INF/services/org.esa.snap.core.gpf.OperatorSpi"), StandardCharsets.UTF_8);
        for (String spi : services.lines().toList()) {
            ClassNode operator = read(spi.replace("$Spi", ""));
            operators.put(value(find(operator.visibleAnnotations, "OperatorMetadata"), "alias"), parameters(operator));
        }
        return operators;
    }

    private static ClassNode read(String className) {
        ClassNode node = new ClassNode();
        new ClassReader(resource("/" + className.replace('.', '/') + ".class")).accept(node, ClassReader.SKIP_CODE);
        return node;
    }

    private static byte[] resource(String name) {
        try (InputStream in = Declarations.class.getResourceAsStream(name)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<Parameter> parameters(ClassNode operator) {
        List<Parameter> parameters = new ArrayList<>();
        for (FieldNode field : operator.fields) {
            AnnotationNode annotation = find(field.visibleAnnotations, "Parameter");
            if (annotation != null) {
                parameters.add(new Parameter(
                        field.name,
                        Type.getType(field.desc).getClassName().replaceFirst(".*\\.", ""),
                        value(annotation, "defaultValue"),
                        value(annotation, "description")));
            }
        }
        return parameters;
    }

    private static AnnotationNode find(List<AnnotationNode> annotations, String simpleName) {
        return Objects.requireNonNullElse(annotations, List.<AnnotationNode>of()).stream()
                .filter(annotation -> annotation.desc.endsWith("/" + simpleName + ";"))
                .findFirst()
                .orElse(null);
    }

    /** ASM lists an annotation's names and values in turn. */
    private static String value(AnnotationNode annotation, String name) {
        int index = annotation.values.indexOf(name);
        return index < 0 ? "" : (String) annotation.values.get(index + 1);
    }
}
