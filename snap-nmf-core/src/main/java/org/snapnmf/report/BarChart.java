package org.snapnmf.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.snapnmf.run.internal.Numbers;

/**
 * Groups of bars that rise from zero, each with a whisker for its spread, as SVG.
 *
 * <p>Internal: public only because other packages of SNAP-NMF use it.
 */
public final class BarChart {

    /** The share of a group's width that its bars fill. */
    private static final double FILL = 0.8;

    private record Series(Plot.Key key, double[] values, double[] spreads) {}

    private final String title;
    private final Axis vertical;
    private final List<String> groups;
    private final List<Series> series = new ArrayList<>();

    /** The groups' names stand side by side under the bars, so keep them to about 70 characters in all. */
    public BarChart(String title, Axis vertical, List<String> groups) {
        this.title = title;
        this.vertical = vertical.from(0);
        this.groups = List.copyOf(groups);
    }

    /** Adds one bar to each group, in the next colour. A whisker spans value ± spread. NaN leaves a bar out. */
    public BarChart bars(String name, double[] values, double[] spreads) {
        if (values.length != groups.size() || spreads.length != groups.size()) {
            throw new IllegalArgumentException("Need a value and a spread for each of " + groups);
        }
        series.add(new Series(new Plot.Key(name, Plot.colour(series.size())), values.clone(), spreads.clone()));
        return this;
    }

    /** A whole SVG document. */
    public String svg() {
        Axis axis = vertical.fittedTo(series.stream()
                .flatMapToDouble(s -> IntStream.range(0, groups.size())
                        .mapToDouble(group -> s.values()[group] + s.spreads()[group])));
        Plot plot = new Plot(title, axis, series.stream().map(Series::key).toList());
        double barWidth = FILL / groups.size() / series.size();
        for (int group = 0; group < groups.size(); group++) {
            double start = (group + (1 - FILL) / 2) / groups.size();
            for (int i = 0; i < series.size(); i++) {
                drawBar(plot, series.get(i), group, plot.x(start + i * barWidth), plot.x(start + (i + 1) * barWidth));
            }
            plot.drawTick((group + 0.5) / groups.size(), groups.get(group));
        }
        return plot.finish("").toString();
    }

    private static void drawBar(Plot plot, Series one, int group, double left, double right) {
        double value = one.values()[group];
        double spread = one.spreads()[group];
        if (Double.isNaN(value)) {
            return;
        }
        double top = plot.y(value);
        String colour = one.key().colour();
        plot.draw(Plot.box(left, top, right - left - 1, plot.bottom() - top, colour)
                .add(Element.of("title", one.key().name() + ": " + Numbers.significant(value, 3))));
        if (spread > 0) {
            double centre = (left + right - 1) / 2;
            double low = plot.y(value - spread);
            double high = plot.y(value + spread);
            plot.draw(Plot.line(centre, low, centre, high, Plot.INK));
            plot.draw(Plot.line(centre - 3, low, centre + 3, low, Plot.INK));
            plot.draw(Plot.line(centre - 3, high, centre + 3, high, Plot.INK));
        }
    }
}
