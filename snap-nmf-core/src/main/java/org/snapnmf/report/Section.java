package org.snapnmf.report;

import java.util.List;
import org.snapnmf.method.internal.Fact;

/** One method's part of the page, built from top to bottom out of the blocks that the style sheet knows. */
final class Section {

    private final Element element = new Element("section");

    Section(String title, String introduction) {
        element.add(Element.of("h2", title)).add(Element.of("p", introduction));
    }

    /** A picture or a chart over its caption. */
    static Element figure(Element content, String title, String explanation) {
        return new Element("figure")
                .add(content)
                .add(new Element("figcaption").add(Element.of("strong", title)).text(" " + explanation));
    }

    static Element picture(Element image, String title, String explanation) {
        return figure(image.set("alt", title), title, explanation);
    }

    /** Small figures side by side. */
    static Element narrow(List<Element> figures) {
        return group("narrow", figures);
    }

    /** Figures one above the other. */
    static Element stacked(List<Element> figures) {
        return group("stacked", figures);
    }

    /** A row of a table whose cells are plain text. */
    static Element row(List<String> cells) {
        Element row = new Element("tr");
        cells.forEach(cell -> row.add(Element.of("td", cell)));
        return row;
    }

    static Element table(List<String> header, List<Element> rows) {
        Element head = new Element("tr");
        header.forEach(cell -> head.add(Element.of("th", cell)));
        Element table = new Element("table").add(head);
        rows.forEach(table::add);
        return new Element("div").set("class", "scroll").add(table);
    }

    static Element convergenceChart(String measure, List<Double> values) {
        double[] y = values.stream().mapToDouble(Double::doubleValue).toArray();
        return new LineChart("Convergence", Axis.whole("iteration"), Axis.linear(measure))
                .dots("", LineChart.counting(y.length), y)
                .element();
    }

    void facts(List<Fact> facts) {
        Element list = new Element("dl").set("class", "facts");
        for (Fact fact : facts) {
            list.add(new Element("div")
                    .add(Element.of("dt", fact.name()))
                    .add(Element.of("dd", fact.value()).set("class", "value"))
                    .add(Element.of("dd", fact.detail()).set("class", "detail")));
        }
        element.add(list);
    }

    /** Shows what a notice has between backticks as code. */
    void notices(List<String> notices) {
        if (notices.isEmpty()) {
            return;
        }
        Element list = new Element("ul").set("class", "notices").set("aria-label", "Notices and warnings");
        for (String notice : notices) {
            Element item = new Element("li");
            String[] parts = notice.split("`", -1);
            if (parts.length % 2 == 0) {
                parts = new String[] {notice};
            }
            for (int i = 0; i < parts.length; i++) {
                item.add(Element.of(i % 2 == 0 ? "span" : "code", parts[i]));
            }
            list.add(item);
        }
        element.add(list);
    }

    void heading(String title, String explanation) {
        element.add(Element.of("h3", title)).add(Element.of("p", explanation));
    }

    /** Two to a row where there is room. */
    void wide(List<Element> figures) {
        element.add(group("wide", figures));
    }

    void add(Element block) {
        element.add(block);
    }

    /** Content that starts folded away if it is long. */
    void foldable(String title, boolean open, Element content) {
        Element details = new Element("details");
        if (open) {
            details.set("open", "");
        }
        element.add(details.add(Element.of("summary", title)).add(content));
    }

    Element element() {
        return element;
    }

    private static Element group(String style, List<Element> figures) {
        Element group = new Element("div").set("class", style);
        figures.forEach(group::add);
        return group;
    }
}
