package org.snapnmf.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Curves and histograms over two axes, as SVG. A value that is not a number leaves a gap.
 *
 * <p>Internal: public only because other packages of SNAP-NMF use it.
 */
public final class LineChart {

    /** Beyond so many points the dots would hide the line. */
    private static final int MAX_DOTS = 60;

    private enum Style {
        LINE,
        DOTS,
        POINTS,
        AREA
    }

    private record Series(Plot.Key key, Style style, double[] x, double[] y) {}

    private final String title;
    private final Axis horizontal;
    private final Axis vertical;
    private final List<Series> series = new ArrayList<>();
    private int curves;

    public LineChart(String title, Axis horizontal, Axis vertical) {
        this.title = title;
        this.horizontal = horizontal;
        this.vertical = vertical;
    }

    /** Adds a curve in the next colour. One with an empty name stays out of the legend. */
    public LineChart line(String name, double[] x, double[] y) {
        return add(new Plot.Key(name, Plot.colour(curves++)), Style.LINE, x, y);
    }

    /** Adds a curve with a dot at each point. */
    public LineChart dots(String name, double[] x, double[] y) {
        return dots(new Plot.Key(name, Plot.colour(curves++)), x, y);
    }

    /** The same in a given colour. */
    LineChart dots(Plot.Key key, double[] x, double[] y) {
        return add(key, x.length > MAX_DOTS ? Style.LINE : Style.DOTS, x, y);
    }

    /** Adds dots without a curve. */
    LineChart points(Plot.Key key, double[] x, double[] y) {
        return add(key, Style.POINTS, x, y);
    }

    /** Adds grey bins of equal width that start at 0. */
    public LineChart histogram(String name, double binWidth, double[] heights) {
        int corners = 2 * heights.length;
        double[] x = IntStream.range(0, corners)
                .mapToDouble(i -> (i + 1) / 2 * binWidth)
                .toArray();
        double[] y =
                IntStream.range(0, corners).mapToDouble(i -> heights[i / 2]).toArray();
        return add(new Plot.Key(name, Plot.GREY), Style.AREA, x, y);
    }

    /** A whole SVG document. */
    public String svg() {
        return element().toString();
    }

    /** 1, 2, ... as x values. */
    static double[] counting(int count) {
        return IntStream.rangeClosed(1, count).asDoubleStream().toArray();
    }

    Element element() {
        Axis xAxis = horizontal.fittedTo(series.stream().flatMapToDouble(s -> Arrays.stream(s.x())));
        Axis yAxis = vertical.fittedTo(series.stream().flatMapToDouble(s -> Arrays.stream(s.y())));
        List<Plot.Key> legend = series.stream()
                .map(Series::key)
                .filter(key -> !key.name().isEmpty())
                .toList();
        Plot plot = new Plot(title, yAxis, legend);
        series.forEach(one -> draw(one, plot, xAxis));
        xAxis.ticks().forEach(tick -> plot.drawTick(xAxis.fraction(tick.value()), tick.label()));
        return plot.finish(xAxis.label());
    }

    private LineChart add(Plot.Key key, Style style, double[] x, double[] y) {
        if (x.length != y.length) {
            throw new IllegalArgumentException(x.length + " x values for " + y.length + " y values");
        }
        series.add(new Series(key, style, x.clone(), y.clone()));
        return this;
    }

    private void draw(Series one, Plot plot, Axis xAxis) {
        String colour = one.key().colour();
        StringBuilder path = new StringBuilder();
        boolean joined = false;
        for (int i = 0; i < one.x().length; i++) {
            double fraction = xAxis.fraction(one.x()[i]);
            boolean shown = fraction > -1e-9 && fraction < 1 + 1e-9 && vertical.canShow(one.y()[i]);
            if (shown) {
                double x = plot.x(fraction);
                double y = plot.y(one.y()[i]);
                path.append(joined ? 'L' : 'M').append(Element.pixels(x) + " " + Element.pixels(y));
                if (one.style() == Style.DOTS || one.style() == Style.POINTS) {
                    plot.draw(new Element("circle")
                            .set("cx", x)
                            .set("cy", y)
                            .set("r", 3)
                            .set("fill", colour));
                }
            }
            joined = shown;
        }
        if (path.isEmpty() || one.style() == Style.POINTS) {
            return;
        }
        Element shape = new Element("path");
        if (one.style() == Style.AREA) {
            path.append("V" + Element.pixels(plot.bottom()) + "H" + Element.pixels(plot.x(xAxis.fraction(0))) + "Z");
            shape.set("fill", colour);
        } else {
            shape.set("fill", "none")
                    .set("stroke", colour)
                    .set("stroke-width", 2)
                    .set("stroke-linejoin", "round");
        }
        plot.draw(shape.set("d", path.toString()));
    }
}
