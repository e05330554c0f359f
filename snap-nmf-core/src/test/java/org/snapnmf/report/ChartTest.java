package org.snapnmf.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.StringReader;
import java.time.LocalDate;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class ChartTest {

    @Test
    void ticksAreRoundNumbers() {
        assertThat(labels(Axis.linear("").from(0), 0.1, 0.97)).containsExactly("0", "0.2", "0.4", "0.6", "0.8", "1");
        assertThat(labels(Axis.whole(""), 1, 3)).containsExactly("1", "2", "3");
        assertThat(labels(Axis.log(""), 0, 3, 900)).containsExactly("1", "10", "100", "1000");
        assertThat(labels(Axis.linear(""), -2e-7, 2e-7)).containsExactly("−2e−7", "−1e−7", "0", "1e−7", "2e−7");
    }

    @Test
    void dateTicksFollowTheCalendar() {
        assertThat(labels(Axis.dates(), day("2015-11-18"), day("2019-10-13")))
                .containsExactly("2016", "2017", "2018", "2019");
        assertThat(labels(Axis.dates(), day("2020-01-01"), day("2020-05-12")))
                .containsExactly("Jan 2020", "Feb 2020", "Mar 2020", "Apr 2020", "May 2020");
        assertThat(labels(Axis.dates(), day("2020-01-01"), day("2020-01-13"))).startsWith("1 Jan 2020", "4 Jan 2020");
    }

    @Test
    void anyRangeHoldsItsDataAndHasAFewTicks() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 500; trial++) {
            double low = random.nextDouble(-1, 1) * Math.pow(10, random.nextInt(-12, 12));
            double high = trial % 10 == 0 ? low : low + Math.abs(low) * Math.pow(10, random.nextDouble(-12, 3));
            Axis axis = Axis.linear("").fittedTo(DoubleStream.of(low, high, Double.NaN));

            assertThat(List.of(axis.fraction(low), axis.fraction(high))).allMatch(f -> f > 0 && f < 1);
            assertThat(axis.ticks()).hasSizeBetween(2, 8);
        }
    }

    @Test
    void barsAreAsTallAsTheirValues() throws Exception {
        Document chart = parse(new BarChart("t", Axis.linear("y"), List.of("a", "b", "c"))
                .bars("s", new double[] {0.2, Double.NaN, 0.8}, new double[] {0, 0, 0.1})
                .svg());
        NodeList bars = chart.getElementsByTagName("title");

        assertThat(bars.getLength()).isEqualTo(2);
        assertThat(height(bars.item(1)) / height(bars.item(0))).isCloseTo(4, within(0.01));
    }

    @Test
    void aMissingValueLeavesAGap() throws Exception {
        Document chart = parse(new LineChart("t", Axis.linear("x"), Axis.linear("y"))
                .line("s", new double[] {1, 2, 3, 4, 5}, new double[] {1, 2, Double.NaN, 2, 1})
                .svg());

        assertThat(attribute(chart.getElementsByTagName("path").item(0), "d").replaceAll("[^A-Z]", ""))
                .isEqualTo("MLML");
    }

    @Test
    void namesStayText() throws Exception {
        String name = "<b a=\"1\">&amp;</b>";
        Document chart = parse(new LineChart(name + '\0', Axis.linear(name), Axis.log(name))
                .dots(name, new double[0], new double[0])
                .svg());

        assertThat(chart.getElementsByTagName("b").getLength()).isZero();
        assertThat(chart.getDocumentElement().getAttribute("aria-label")).isEqualTo(name + '\ufffd');
    }

    private static List<String> labels(Axis axis, double... values) {
        return axis.fittedTo(DoubleStream.of(values)).ticks().stream()
                .map(Axis.Tick::label)
                .toList();
    }

    private static double day(String date) {
        return LocalDate.parse(date).toEpochDay();
    }

    private static double height(Node title) {
        return Double.parseDouble(attribute(title.getParentNode(), "height"));
    }

    private static String attribute(Node node, String name) {
        return node.getAttributes().getNamedItem(name).getNodeValue();
    }

    private static Document parse(String svg) throws Exception {
        return DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(new InputSource(new StringReader(svg)));
    }
}
