package org.snapnmf.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import javax.xml.xpath.XPathNodes;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.xml.sax.InputSource;

class GraphsTest {

    private static final Path ROOT = Path.of("../..");

    static List<Path> graphs() throws IOException {
        try (Stream<Path> files = Files.list(ROOT.resolve("etc/graphs"))) {
            return files.toList();
        }
    }

    private static List<String> select(Path graph, String path) throws XPathExpressionException {
        List<String> texts = new ArrayList<>();
        XPathFactory.newInstance()
                .newXPath()
                .evaluateExpression(path, new InputSource(graph.toUri().toString()), XPathNodes.class)
                .forEach(node -> texts.add(node.getTextContent()));
        return texts;
    }

    private static List<String> matches(String text, String regex) {
        return Pattern.compile(regex)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("graphs")
    void isAChainThatGraphBuilderCanShow(Path graph) throws XPathExpressionException {
        List<String> nodes = select(graph, "/graph/node/@id");
        assertThat(nodes).endsWith("Write");
        assertThat(select(graph, "/graph/node/sources/*/@refid")).isEqualTo(nodes.subList(0, nodes.size() - 1));
        assertThat(select(graph, "/graph/applicationData/node/@id")).isEqualTo(nodes);
        assertThat(select(graph, "//displayPosition[@x >= 0 and @x <= 560 and @y > 0]"))
                .as("nodes on the visible part of the canvas")
                .hasSameSizeAs(nodes);
    }

    /** gpt has no defaults for variables: one that is not given stays in the graph as text. */
    @ParameterizedTest
    @MethodSource("graphs")
    void itsExampleAndTheManualGiveEveryVariable(Path graph) throws IOException {
        String text = Files.readString(graph);
        List<String> variables = matches(text, "\\$\\{(\\w+)}");
        assertThat(matches(text, " -P(\\w+)=")).containsExactlyInAnyOrderElementsOf(variables);

        List<String> rows = matches(
                Files.readString(ROOT.resolve("docs/gpt.md")), "\\| `" + graph.getFileName() + "` \\|([^|]*)\\|");
        assertThat(matches(rows.get(0), "`(\\w+)`")).containsExactlyInAnyOrderElementsOf(variables);
    }
}
