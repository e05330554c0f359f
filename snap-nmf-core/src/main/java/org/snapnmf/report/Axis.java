package org.snapnmf.report;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.snapnmf.run.internal.Numbers;

/**
 * An axis of a chart: what it measures, its range and its ticks. Without a range of its own it takes the data's.
 *
 * <p>Internal: public only because other packages of SNAP-NMF use it.
 */
public final class Axis {

    private static final int TICKS = 6;
    private static final int[] MONTH_STEPS = {1, 2, 3, 6, 12, 24, 60, 120, 600, 6000, 60_000};

    private enum Kind {
        LINEAR,
        WHOLE,
        LOG,
        DATE
    }

    record Tick(double value, String label) {}

    private final String label;
    private final Kind kind;
    private final double min;
    private final double max;

    private Axis(String label, Kind kind, double min, double max) {
        this.label = label;
        this.kind = kind;
        this.min = min;
        this.max = max;
    }

    public static Axis linear(String label) {
        return new Axis(label, Kind.LINEAR, Double.NaN, Double.NaN);
    }

    /** A linear axis with ticks at whole numbers only. */
    public static Axis whole(String label) {
        return new Axis(label, Kind.WHOLE, Double.NaN, Double.NaN);
    }

    /** Values at or below zero are left out. */
    public static Axis log(String label) {
        return new Axis(label, Kind.LOG, Double.NaN, Double.NaN);
    }

    /** Values are days as {@link LocalDate#toEpochDay()} counts them. */
    static Axis dates() {
        return new Axis("date", Kind.DATE, Double.NaN, Double.NaN);
    }

    public Axis from(double lowest) {
        return new Axis(label, kind, lowest, max);
    }

    public Axis to(double highest) {
        return new Axis(label, kind, min, highest);
    }

    String label() {
        return label;
    }

    boolean canShow(double value) {
        return Double.isFinite(value) && (kind != Kind.LOG || value > 0);
    }

    /** This axis with both ends set, so that it holds the values. */
    Axis fittedTo(DoubleStream values) {
        DoubleSummaryStatistics data =
                values.filter(this::canShow).map(this::linearise).summaryStatistics();
        double low = Double.isNaN(min) ? data.getMin() : linearise(min);
        double high = Double.isNaN(max) ? data.getMax() : linearise(max);
        if (!(high - low > 1e-9 * Math.abs(low))) {
            double centre = Double.isFinite(low) ? low : 0;
            double half = kind == Kind.LINEAR && centre != 0 ? Math.abs(centre) / 10 : 1;
            low = Double.isNaN(min) ? centre - half : centre;
            high = centre + half;
        }
        double margin = (high - low) / 25;
        if (kind == Kind.LOG) {
            low = Math.pow(10, Math.floor(low));
            high = Math.pow(10, Math.ceil(high));
            margin = 0;
        }
        return new Axis(label, kind, Double.isNaN(min) ? low - margin : min, Double.isNaN(max) ? high + margin : max);
    }

    /** Where a value lies on a fitted axis: 0 at its start and 1 at its end. */
    double fraction(double value) {
        return (linearise(value) - linearise(min)) / (linearise(max) - linearise(min));
    }

    /** The ticks of a fitted axis. */
    List<Tick> ticks() {
        return kind == Kind.DATE ? dateTicks() : numberTicks();
    }

    private double linearise(double value) {
        return kind == Kind.LOG ? Math.log10(value) : value;
    }

    private List<Tick> numberTicks() {
        double low = linearise(min);
        double high = linearise(max);
        double step = Math.max(kind == Kind.LINEAR ? 0 : 1, roundStep((high - low) / TICKS));
        List<Tick> ticks = new ArrayList<>();
        for (long i = (long) Math.ceil(low / step - 1e-9); i <= high / step + 1e-9; i++) {
            double value = kind == Kind.LOG ? Math.pow(10, i * step) : i * step;
            ticks.add(new Tick(value, Numbers.significant(value, 10)));
        }
        return ticks;
    }

    /** 1, 2 or 5 times a power of ten. */
    private static double roundStep(double rough) {
        double power = Math.pow(10, Math.floor(Math.log10(rough)));
        double mantissa = rough / power;
        return power * (mantissa <= 1.2 ? 1 : mantissa <= 2.4 ? 2 : mantissa <= 6 ? 5 : 10);
    }

    private List<Tick> dateTicks() {
        List<Tick> ticks = new ArrayList<>();
        LocalDate first = LocalDate.ofEpochDay((long) Math.ceil(min));
        double days = max - min;
        if (days < 70) {
            for (LocalDate day = first; day.toEpochDay() <= max; day = day.plusDays((long) Math.ceil(days / 5))) {
                ticks.add(dateTick(day, "d MMM uuuu"));
            }
            return ticks;
        }
        int index = 0;
        while (index < MONTH_STEPS.length - 1 && MONTH_STEPS[index] * 30.4 * (TICKS + 1) < days) {
            index++;
        }
        int months = MONTH_STEPS[index];
        for (LocalDate day = first.withDayOfYear(1); day.toEpochDay() <= max; day = day.plusMonths(months)) {
            if (!day.isBefore(first)) {
                ticks.add(dateTick(day, months < 12 ? "MMM uuuu" : "uuuu"));
            }
        }
        return ticks;
    }

    private static Tick dateTick(LocalDate day, String pattern) {
        return new Tick(
                day.toEpochDay(),
                DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH).format(day));
    }
}
