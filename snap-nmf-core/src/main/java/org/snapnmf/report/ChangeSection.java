package org.snapnmf.report;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.snapnmf.method.internal.Fact;
import org.snapnmf.method.internal.Label;
import org.snapnmf.mois.internal.change.ChangeBand;
import org.snapnmf.mois.internal.change.ChangeResult;
import org.snapnmf.mois.internal.change.ChangedArea;
import org.snapnmf.raster.Raster;
import org.snapnmf.raster.Window;
import org.snapnmf.report.Overview.Pooling;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;

/** What the report says about a MoIS-Change result. */
final class ChangeSection {

    private static final int BACKGROUND = 0;
    private static final int DARKER = 1;
    private static final int BRIGHTER = 2;
    private static final int START = 3;

    /** A pixel of the picture is coloured if this share of the scene's pixels under it has changed. */
    private static final double VISIBLE_SHARE = 0.2;

    /** The background is the mean of this many bands at most. */
    private static final int BACKGROUND_BANDS = 8;

    /** The steps of the background, which stays below white so that the colours stand out. */
    private static final int GREYS = 31;

    private static final int OPEN_ROWS = 30;

    private final ChangeResult result;
    private final ChangedArea area;
    private final Overview overview;
    private final List<Layer> layers;
    private final Layer background;
    private final Layer.Stretch stretch;
    private final List<Label> dates;

    private ChangeSection(ChangeResult result, Workers workers, Monitor monitor) {
        this.result = result;
        ChangedArea pictured = new ChangedArea(result, result.dates());
        overview = new Overview(result.bounds(), result.input().bands().size());
        layers = overview.read(
                window -> layers(pictured, window),
                List.of(Pooling.MEAN, Pooling.MEAN, Pooling.MEAN, Pooling.MAX),
                workers,
                monitor);
        area = result.countedArea().orElse(pictured);
        background = layers.get(BACKGROUND).decibels();
        stretch = background.stretch();
        dates = Label.ofDates(result.dates());
    }

    static Section of(ChangeResult result, Workers workers, Monitor monitor) {
        return new ChangeSection(result, workers, monitor).section();
    }

    private Section section() {
        Section section = new Section(
                "MoIS-Change",
                "Each pixel is tested for a run of dates on which it was darker or brighter than its baseline.");
        List<Fact> facts = new ArrayList<>(result.facts());
        facts.add(area.fact());
        section.facts(facts);
        section.notices(result.notices());
        section.heading(
                "Where and when",
                "Changes are drawn over the mean backscatter. " + overview.description() + " No-data is chequered.");
        section.wide(List.of(
                Section.picture(
                        map(this::kind),
                        ChangeBand.CLASS.bandName() + ":",
                        "blue is darker, as under a flood or after a clearing. Orange is brighter."),
                Section.picture(
                        map(pixel -> dates.get((int) layers.get(START).values()[pixel] - 1)),
                        ChangeBand.START.bandName() + ":",
                        "the first changed date, from blue to red as in the table.")));
        section.heading(
                "Changed area by date",
                "A pixel counts as darker or brighter on each date of its run, and as new on the first."
                        + (area.isWhole() ? "" : " Only the blocks in the pictures are counted, not the whole scene."));
        boolean fits = dates.size() <= OPEN_ROWS;
        section.wide(fits ? List.of(chart(), table()) : List.of(chart()));
        if (!fits) {
            section.foldable("Table", false, table());
        }
        return section;
    }

    private float[][] layers(Raster changes, Window window) {
        float[][] values = new float[START + 1][window.size()];
        changes.read(window, new int[] {ChangeBand.CLASS.ordinal(), ChangeBand.START.ordinal()}, new float[][] {
            values[DARKER], values[START]
        });
        for (int i = 0; i < window.size(); i++) {
            values[BRIGHTER][i] = values[DARKER][i] == ChangeBand.BRIGHTER.value() ? 1 : 0;
            values[DARKER][i] = values[DARKER][i] == ChangeBand.DARKER.value() ? 1 : 0;
        }
        values[BACKGROUND] = meanIntensity(window);
        return values;
    }

    private float[] meanIntensity(Window window) {
        int all = result.input().bands().size();
        int count = Math.min(all, BACKGROUND_BANDS);
        float[][] bands = new float[count][window.size()];
        result.input()
                .read(
                        window,
                        IntStream.range(0, count).map(i -> i * all / count).toArray(),
                        bands);
        float[] mean = new float[window.size()];
        for (int i = 0; i < mean.length; i++) {
            int valid = 0;
            for (float[] band : bands) {
                if (band[i] > 0) {
                    mean[i] += band[i];
                    valid++;
                }
            }
            mean[i] /= valid;
        }
        return mean;
    }

    private Label kind(int pixel) {
        boolean darker =
                layers.get(DARKER).values()[pixel] >= layers.get(BRIGHTER).values()[pixel];
        return darker ? ChangeBand.DARKER : ChangeBand.BRIGHTER;
    }

    private Element map(IntFunction<Label> label) {
        return Quicklook.of(background.width(), background.height(), pixel -> {
            if (layers.get(DARKER).values()[pixel] + layers.get(BRIGHTER).values()[pixel] >= VISIBLE_SHARE) {
                return label.apply(pixel).argb();
            }
            double level = stretch.level(background.values()[pixel]);
            return Double.isNaN(level) ? 0 : Quicklook.OPAQUE | (int) Math.round(level * GREYS) * 7 * 0x010101;
        });
    }

    private Element chart() {
        double[] days = days();
        double[] x = days.length > 0 ? days : LineChart.counting(dates.size());
        return new LineChart(
                        "Changed area",
                        days.length > 0 ? Axis.dates() : Axis.whole("date index"),
                        Axis.linear(area.unit()).from(0))
                .dots(key(ChangeBand.DARKER), x, column(ChangedArea.Row::darker))
                .dots(key(ChangeBand.BRIGHTER), x, column(ChangedArea.Row::brighter))
                .element();
    }

    private static Plot.Key key(Label label) {
        return Plot.Key.of(label.name(), label.argb());
    }

    /** Empty if the dates go by the names of their bands. */
    private double[] days() {
        try {
            return result.dates().stream()
                    .mapToDouble(date -> LocalDate.parse(date).toEpochDay())
                    .toArray();
        } catch (DateTimeParseException e) {
            return new double[0];
        }
    }

    private double[] column(ToDoubleFunction<ChangedArea.Row> value) {
        return area.rows().stream().mapToDouble(value).toArray();
    }

    private Element table() {
        List<Element> rows = new ArrayList<>();
        for (ChangedArea.Row row : area.rows()) {
            Label date = dates.get(rows.size());
            Element swatch = new Element("span")
                    .set("class", "swatch")
                    .set("style", "background:" + key(date).colour());
            rows.add(new Element("tr")
                    .add(new Element("td").add(swatch).text(row.date()))
                    .add(Element.of("td", String.valueOf(date.value())))
                    .add(Element.of("td", area.format(row.darker())))
                    .add(Element.of("td", area.format(row.brighter())))
                    .add(Element.of("td", area.format(row.started()))));
        }
        String unit = " " + area.unit();
        return Section.table(List.of("Date", "Index", "Darker" + unit, "Brighter" + unit, "New" + unit), rows);
    }
}
