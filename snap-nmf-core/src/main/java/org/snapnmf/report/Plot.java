package org.snapnmf.report;

import java.util.List;

/** The frame that all charts share: title, legend, the vertical axis with its grid, and an area to draw in. */
final class Plot {

    /** Okabe and Ito's colours, which readers with a colour deficiency can tell apart. Red, green and blue lead. */
    private static final List<String> PALETTE =
            List.of("#d55e00", "#009e73", "#0072b2", "#e69f00", "#cc79a7", "#56b4e9", "#222222", "#8c6d31");

    static final String INK = "#26303a";
    static final String MUTED = "#5d6975";
    static final String GREY = "#c3ccd5";

    private static final double WIDTH = 560;
    private static final double HEIGHT = 220;
    private static final double RIGHT = WIDTH - 24;
    private static final double LINE = 18;
    private static final double CHARACTER = 6.6;

    /** An entry of the legend. */
    record Key(String name, String colour) {

        /** For a colour 0xRRGGBB. Any alpha is dropped. */
        static Key of(String name, int rgb) {
            return new Key(name, String.format("#%06x", rgb & 0xffffff));
        }
    }

    private final String title;
    private final Axis vertical;
    private final double left;
    private final double top;
    private final Element frame = new Element("g");

    /** The vertical axis must be fitted. */
    Plot(String title, Axis vertical, List<Key> legend) {
        this.title = title;
        this.vertical = vertical;
        List<Axis.Tick> ticks = vertical.ticks();
        int widest = ticks.stream().mapToInt(t -> t.label().length()).max().orElse(0);
        left = 36 + Math.max(3, widest) * CHARACTER;
        frame.add(label(title, 10, 20, "start").set("font-size", 14).set("font-weight", "600"));
        top = drawLegend(legend) + 14;
        for (Axis.Tick tick : ticks) {
            frame.add(line(left, y(tick.value()), RIGHT, y(tick.value()), "#e6eaee"));
            frame.add(label(tick.label(), left - 6, y(tick.value()) + 4, "end").set("fill", MUTED));
        }
        frame.add(label(vertical.label(), -(top + HEIGHT / 2), 19, "middle").set("transform", "rotate(-90)"));
    }

    static String colour(int series) {
        return PALETTE.get(series % PALETTE.size());
    }

    static Element line(double x1, double y1, double x2, double y2, String colour) {
        return new Element("line")
                .set("x1", x1)
                .set("y1", y1)
                .set("x2", x2)
                .set("y2", y2)
                .set("stroke", colour);
    }

    static Element box(double x, double y, double width, double height, String colour) {
        return new Element("rect")
                .set("x", x)
                .set("y", y)
                .set("width", width)
                .set("height", height)
                .set("fill", colour);
    }

    /** The place of a share of the area's width. */
    double x(double fraction) {
        return left + Math.max(0, Math.min(1, fraction)) * (RIGHT - left);
    }

    /** The place of a value; one beyond the axis lies on the edge of the area. */
    double y(double value) {
        return bottom() - Math.max(0, Math.min(1, vertical.fraction(value))) * HEIGHT;
    }

    double bottom() {
        return top + HEIGHT;
    }

    void draw(Element shape) {
        frame.add(shape);
    }

    void drawTick(double fraction, String text) {
        frame.add(line(x(fraction), bottom(), x(fraction), bottom() + 4, MUTED));
        frame.add(label(text, x(fraction), bottom() + 17, "middle").set("fill", MUTED));
    }

    /** Ends the chart with its horizontal axis, whose label may be empty. */
    Element finish(String horizontalLabel) {
        frame.add(line(left, bottom(), RIGHT, bottom(), MUTED));
        double height = bottom() + 28;
        if (!horizontalLabel.isEmpty()) {
            frame.add(label(horizontalLabel, x(0.5), height + 8, "middle"));
            height += LINE;
        }
        return new Element("svg")
                .set("xmlns", "http://www.w3.org/2000/svg")
                .set("viewBox", "0 0 " + Element.pixels(WIDTH) + " " + Element.pixels(height))
                .set("width", WIDTH)
                .set("height", height)
                .set("role", "img")
                .set("aria-label", title)
                .set("font-family", "Helvetica, Arial, sans-serif")
                .set("font-size", 12)
                .set("fill", INK)
                .add(box(0, 0, WIDTH, height, "#ffffff"))
                .add(frame);
    }

    /** Returns the baseline of the legend's last line. */
    private double drawLegend(List<Key> legend) {
        double x = WIDTH;
        double y = 23;
        for (Key key : legend) {
            double width = 28 + key.name().length() * CHARACTER;
            if (x + width > WIDTH) {
                x = 10;
                y += LINE;
            }
            frame.add(box(x, y - 9, 10, 10, key.colour()));
            frame.add(label(key.name(), x + 14, y, "start"));
            x += width;
        }
        return y;
    }

    private static Element label(String text, double x, double y, String anchor) {
        return Element.of("text", text).set("x", x).set("y", y).set("text-anchor", anchor);
    }
}
