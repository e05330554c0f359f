package org.snapnmf.report;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.snapnmf.geo.Cluster;
import org.snapnmf.geo.ScatteredPatches;
import org.snapnmf.geo.internal.map.ClassProfiles;
import org.snapnmf.geo.internal.table.Columns;
import org.snapnmf.method.internal.TimeSeries;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.raster.Position;
import org.snapnmf.run.internal.Numbers;

/** Charts in the colours of GeoNMF's classes. */
final class GeoCharts {

    /** More dots would hide each other, and make the page large. */
    private static final int MAX_POSITIONS = 4000;

    /** A chart's area is about this many times as wide as it is high. */
    private static final double ASPECT = 2.15;

    /** One less the squared eccentricity of WGS 84. */
    private static final double FLATNESS = 0.99330562;

    private GeoCharts() {}

    static Plot.Key key(Cluster cluster) {
        return Plot.Key.of(cluster.name(), cluster.rgb());
    }

    /** The classes' means, in one chart for each unit and polarisation. */
    static List<Element> profiles(ClassProfiles profiles, List<Cluster> clusters) {
        List<BandInfo> all = profiles.bands();
        List<Element> charts = new ArrayList<>();
        for (String unit : all.stream().map(BandInfo::unit).distinct().toList()) {
            List<Integer> bands = IntStream.range(0, all.size())
                    .filter(b -> all.get(b).unit().equals(unit))
                    .boxed()
                    .toList();
            String title = unit.equals(ClassProfiles.DECIBELS) ? "Mean backscatter" : "Mean value";
            for (TimeSeries series :
                    TimeSeries.of(bands.stream().map(b -> all.get(b).name()).toList())) {
                List<Integer> shown = series.bands().stream().map(bands::get).toList();
                LineChart chart = new LineChart(
                        series.polarisation().isEmpty() ? title : title + ", " + series.polarisation(),
                        series.isDated() ? Axis.dates() : Axis.whole("band"),
                        Axis.linear(unit.isEmpty() ? "value" : unit));
                double[] x = series.isDated()
                        ? series.dates().stream()
                                .mapToDouble(LocalDate::toEpochDay)
                                .toArray()
                        : shown.stream().mapToDouble(b -> b + 1).toArray();
                for (int c = 0; c < clusters.size(); c++) {
                    chart.dots(
                            key(clusters.get(c)),
                            x,
                            shown.stream()
                                    .mapToDouble(profiles.means().get(c)::get)
                                    .toArray());
                }
                charts.add(chart.element());
            }
        }
        return charts;
    }

    /** The patches by longitude and latitude, at about one scale both ways. */
    static Element positions(ScatteredPatches patches) {
        List<Position> positions = patches.positions();
        int[] known = IntStream.range(0, positions.size())
                .filter(i -> patches.classOf(i).isPresent()
                        && Double.isFinite(positions.get(i).x()))
                .toArray();
        int[] shown = Columns.sample(known, MAX_POSITIONS, 0);
        double[] latitudes = Arrays.stream(shown)
                .mapToDouble(i -> latitude(positions.get(i)))
                .toArray();
        double[] longitudes =
                longitudes(Arrays.stream(shown).mapToObj(positions::get).toList());
        DoubleSummaryStatistics north = Arrays.stream(latitudes).summaryStatistics();
        DoubleSummaryStatistics east = Arrays.stream(longitudes).summaryStatistics();
        double stretch = ASPECT / Math.max(0.2, Math.cos(Math.toRadians(north.getAverage())));
        double height = Math.max(north.getMax() - north.getMin(), (east.getMax() - east.getMin()) / stretch);
        LineChart chart = new LineChart(
                "Patches",
                around("longitude", east, Math.min(360, height * stretch)),
                around("latitude", north, height));
        for (int c = 0; c < patches.clusters().size(); c++) {
            int index = c;
            int[] own = IntStream.range(0, shown.length)
                    .filter(i -> patches.classOf(shown[i]).getAsInt() == index)
                    .toArray();
            chart.points(
                    key(patches.clusters().get(c)),
                    Arrays.stream(own).mapToDouble(i -> longitudes[i]).toArray(),
                    Arrays.stream(own).mapToDouble(i -> latitudes[i]).toArray());
        }
        return Section.figure(
                chart.element(),
                "In degrees.",
                shown.length < known.length
                        ? "A spread of " + Numbers.count(shown.length) + " of the patches is shown."
                        : "");
    }

    private static Axis around(String name, DoubleSummaryStatistics values, double span) {
        double middle = (values.getMin() + values.getMax()) / 2;
        return span > 0 ? Axis.linear(name).from(middle - 0.54 * span).to(middle + 0.54 * span) : Axis.linear(name);
    }

    private static double latitude(Position position) {
        return Math.toDegrees(Math.atan2(position.z(), FLATNESS * Math.hypot(position.x(), position.y())));
    }

    /** From 0 to 360 if the patches lie around the 180th meridian, so that it does not cut them in two. */
    private static double[] longitudes(List<Position> positions) {
        boolean farSide = positions.stream().allMatch(position -> position.x() < 0)
                && positions.stream().anyMatch(position -> position.y() > 0);
        return positions.stream()
                .mapToDouble(position -> Math.toDegrees(Math.atan2(position.y(), position.x())))
                .map(degrees -> farSide && degrees < 0 ? degrees + 360 : degrees)
                .toArray();
    }
}
