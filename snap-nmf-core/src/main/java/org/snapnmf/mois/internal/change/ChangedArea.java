package org.snapnmf.mois.internal.change;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.snapnmf.method.internal.Fact;
import org.snapnmf.method.internal.Tally;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.raster.Position;
import org.snapnmf.raster.Raster;
import org.snapnmf.raster.Window;
import org.snapnmf.raster.internal.DerivedRaster;
import org.snapnmf.raster.internal.OutputNames;
import org.snapnmf.run.InputException;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;
import org.snapnmf.run.internal.Numbers;

/**
 * Adds up the changed area by date, over any raster with the class, start and end bands. It is a view of that raster
 * which counts each window that is read through it. Several threads may read at once.
 */
public final class ChangedArea extends DerivedRaster implements Tally {

    private static final int TILE = 256;

    /** The size of a pixel is taken anew after so many rows, since it changes with the latitude. */
    private static final int STRIP = 32;

    /** The sums are the pixels seen, the valid area, and then for each date the four below. */
    private static final int SEEN = 0;

    private static final int VALID = 1;
    private static final int BY_DATE = 2;

    /** The area of the runs that start or end on a date, each for darker and then for brighter. */
    private static final int STARTING = 0;

    private static final int ENDING = 2;
    private static final int EACH_DATE = 4;

    /**
     * The areas of one date.
     *
     * @param darker what is darker than its baseline on this date
     * @param started what has its first changed date here
     */
    public record Row(String date, double darker, double brighter, double started) {}

    private final List<String> dates;
    private final int[] counted;
    private final OptionalDouble centralPixel;
    private final double[] sums;

    /** Takes the names of the dates that the start and the end count, from 1. */
    public ChangedArea(Raster source, List<String> dates) {
        super(source);
        this.dates = List.copyOf(dates);
        List<String> names = source.bands().stream().map(BandInfo::name).toList();
        counted = Stream.of(ChangeBand.CLASS, ChangeBand.START, ChangeBand.END)
                .mapToInt(band -> IntStream.range(0, names.size())
                        .filter(index -> OutputNames.isNamed(names.get(index), band.bandName()))
                        .findFirst()
                        .orElse(-1))
                .toArray();
        if (Arrays.stream(counted).anyMatch(index -> index < 0)) {
            throw new InputException("The changed area needs the bands " + ChangeBand.CLASS.bandName() + ", "
                    + ChangeBand.START.bandName() + " and " + ChangeBand.END.bandName() + ". Run MoIS-Change again.");
        }
        centralPixel = squareKilometres(source.width() / 2, source.height() / 2);
        sums = new double[BY_DATE + EACH_DATE * dates.size()];
    }

    /** Reads the whole raster. */
    public static ChangedArea of(Raster source, List<String> dates, Workers workers, Monitor monitor) {
        ChangedArea area = new ChangedArea(source, dates);
        List<Window> tiles = source.bounds().tiles(TILE, TILE);
        workers.forEach(tiles.size(), i -> {
            monitor.step("Measuring the changed area", (double) i / tiles.size());
            area.read(tiles.get(i), new int[0], new float[0][]);
        });
        return area;
    }

    @Override
    public void read(Window window, int[] wanted, float[][] out) {
        List<Integer> bands = new ArrayList<>(Arrays.stream(wanted).boxed().toList());
        List<float[]> planes = new ArrayList<>(Arrays.asList(out).subList(0, wanted.length));
        float[][] needed = new float[counted.length][];
        for (int i = 0; i < counted.length; i++) {
            if (!bands.contains(counted[i])) {
                bands.add(counted[i]);
                planes.add(new float[window.size()]);
            }
            needed[i] = planes.get(bands.indexOf(counted[i]));
        }
        source.read(window, bands.stream().mapToInt(Integer::intValue).toArray(), planes.toArray(float[][]::new));
        count(window, needed[0], needed[1], needed[2]);
    }

    @Override
    public synchronized void skip(Window window) {
        sums[SEEN] += (double) window.width() * window.height();
    }

    private void count(Window window, float[] classes, float[] starts, float[] ends) {
        double[] areas = new double[sums.length];
        areas[SEEN] = window.size();
        for (Window strip : window.tiles(window.width(), STRIP)) {
            double pixel = centralPixel.isEmpty()
                    ? 1
                    : squareKilometres(strip.x() + strip.width() / 2, strip.y() + strip.height() / 2)
                            .orElse(centralPixel.getAsDouble());
            int from = (strip.y() - window.y()) * window.width();
            int[] pixels = countPixels(classes, starts, ends, from, from + strip.size());
            for (int i = VALID; i < areas.length; i++) {
                areas[i] += pixel * pixels[i];
            }
        }
        add(areas);
    }

    private int[] countPixels(float[] classes, float[] starts, float[] ends, int from, int to) {
        int[] pixels = new int[sums.length];
        for (int i = from; i < to; i++) {
            pixels[VALID] += classes[i] >= 0 ? 1 : 0;
            if (classes[i] >= 1 && starts[i] >= 1 && starts[i] <= ends[i] && ends[i] <= dates.size()) {
                int kind = classes[i] == ChangeBand.DARKER.value() ? 0 : 1;
                pixels[place((int) starts[i] - 1, STARTING) + kind]++;
                pixels[place((int) ends[i] - 1, ENDING) + kind]++;
            }
        }
        return pixels;
    }

    private static int place(int date, int sum) {
        return BY_DATE + EACH_DATE * date + sum;
    }

    /** Half the cross product of the pixel's diagonals. */
    private OptionalDouble squareKilometres(int x, int y) {
        List<Position> corners = Stream.of(
                        position(x, y), position(x + 1, y + 1), position(x + 1, y), position(x, y + 1))
                .flatMap(Optional::stream)
                .toList();
        if (corners.size() < 4) {
            return OptionalDouble.empty();
        }
        double[] a = difference(corners.get(0), corners.get(1));
        double[] b = difference(corners.get(2), corners.get(3));
        Position cross = new Position(a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]);
        double area = cross.distanceTo(new Position(0, 0, 0)) / 2e6;
        return area > 0 ? OptionalDouble.of(area) : OptionalDouble.empty();
    }

    private static double[] difference(Position from, Position to) {
        return new double[] {to.x() - from.x(), to.y() - from.y(), to.z() - from.z()};
    }

    @Override
    public synchronized double[] sums() {
        return sums.clone();
    }

    @Override
    public synchronized void add(double[] others) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += others[i];
        }
    }

    /** Whether as many pixels were counted as the raster has. */
    public boolean isWhole() {
        return sums()[SEEN] == (double) width() * height();
    }

    /** Of all areas: "km²", or "pixels" for a raster without a geocoding. */
    public String unit() {
        return centralPixel.isPresent() ? "km²" : "pixels";
    }

    /** An area as text, without its unit. */
    public String format(double area) {
        return centralPixel.isPresent() && area < 1000
                ? Numbers.fixed(area, valid() < 1 ? 6 : valid() < 100 ? 4 : 3)
                : Numbers.count(Math.round(area));
    }

    /** The area that was tested. */
    public double valid() {
        return sums()[VALID];
    }

    public double changed() {
        return rows().stream().mapToDouble(Row::started).sum();
    }

    /** The changed area, and its share of the tested one. */
    public Fact fact() {
        String share = Numbers.percent(valid() > 0 ? Math.min(1, changed() / valid()) : 0);
        return new Fact(
                "Changed",
                format(changed()) + " " + unit(),
                share + " of " + format(valid()) + " " + unit() + (isWhole() ? "" : " in a part of the scene"));
    }

    /** One for each date. */
    public List<Row> rows() {
        double[] totals = sums();
        double[] started = new double[2];
        double[] ended = new double[2];
        List<Row> rows = new ArrayList<>();
        for (int date = 0; date < dates.size(); date++) {
            int starting = place(date, STARTING);
            for (int kind = 0; kind < 2; kind++) {
                started[kind] += totals[starting + kind];
                ended[kind] += date == 0 ? 0 : totals[place(date - 1, ENDING) + kind];
            }
            rows.add(new Row(
                    dates.get(date),
                    Math.max(0, started[0] - ended[0]),
                    Math.max(0, started[1] - ended[1]),
                    totals[starting] + totals[starting + 1]));
        }
        return rows;
    }
}
