package org.snapnmf.stack;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.snapnmf.raster.Raster;
import org.snapnmf.raster.Window;
import org.snapnmf.raster.internal.Areas;
import org.snapnmf.raster.internal.DerivedRaster;
import org.snapnmf.run.Wording;
import org.snapnmf.stack.FlatSpots.Place;

/**
 * A source without the fill that it does not declare: a noise floor or a number such as 65535 that covers a strip.
 *
 * <p>A value is fill if the survey met a long, flat run of it in a radar band of more than 256 levels. Fewer levels are
 * an 8-bit image, whose flat areas are real; there and in optical bands only the usual no-data numbers are suspected.
 * One band's fill is taken to be the fill of all such bands, since the survey misses a strip more easily than all.
 */
final class ConstantStrips extends DerivedRaster {

    /** Pixels. The largest ships are 40 pixels long at 10 m. */
    private static final int LONG_RUN = 48;

    private static final int MOST_LOOKS_AT_A_BAND = 64;
    private static final Set<Float> USUAL_FILL = Set.of(65535f, 32767f, -32768f, -32767f, 9999f, -9999f, -999f);

    /**
     * @param alsoData whether real pixels may have this value too, as saturated targets and whole numbers do. It is
     *     then missing only in long runs and beside no-data.
     */
    private record Fill(float value, boolean alsoData) {}

    private final Map<Float, Fill> fills = new LinkedHashMap<>();
    private final Map<Float, List<String>> seenIn = new LinkedHashMap<>();
    private final Map<Integer, List<Fill>> fillsOfBand = new HashMap<>();

    /** @param radar tells whether a band, by its place in the survey, is backscatter */
    ConstantStrips(Raster source, SceneSurvey survey, IntPredicate radar) {
        super(source);
        boolean anyFine = survey.values().stream().anyMatch(ValueSurvey::isFinelyGraded);
        boolean[] suspect = new boolean[survey.bands().size()];
        for (int i = 0; i < suspect.length; i++) {
            ValueSurvey values = survey.values().get(i);
            suspect[i] = (values.isFinelyGraded() || anyFine && values.isConstant()) && radar.test(i);
            search(survey.bands().get(i), suspect[i], values, survey.spots().get(i));
        }
        for (int i = 0; i < suspect.length; i++) {
            List<Fill> own = new ArrayList<>();
            for (Fill fill : fills.values()) {
                if (suspect[i] || isUsualFill(fill.value())) {
                    own.add(fill);
                }
            }
            fillsOfBand.put(survey.bands().get(i), own);
        }
    }

    private static boolean isUsualFill(float value) {
        return USUAL_FILL.contains(value) || Math.abs(value) > 1e30f;
    }

    private void search(int band, boolean suspect, ValueSurvey values, FlatSpots spots) {
        int looks = 0;
        for (Map.Entry<Float, List<Place>> spot : spots.places().entrySet()) {
            Fill fill = new Fill(spot.getKey(), values.mayAlsoHold(spot.getKey()));
            for (Place place : suspect || isUsualFill(fill.value()) ? spot.getValue() : List.<Place>of()) {
                if (looks++ < MOST_LOOKS_AT_A_BAND
                        && (isStrip(band, place, true, fill) || isStrip(band, place, false, fill))) {
                    fills.putIfAbsent(fill.value(), fill);
                    seenIn.computeIfAbsent(fill.value(), key -> new ArrayList<>())
                            .add(bands().get(band).name());
                    break;
                }
            }
        }
    }

    /** Follows a row or a column. A slanted strip has short runs, which prove fill only if no target has the value. */
    private boolean isStrip(int band, Place place, boolean row, Fill fill) {
        int side = row ? width() : height();
        int middle = row ? place.x() : place.y();
        int from = Math.max(0, middle - 2 * LONG_RUN);
        int to = Math.min(side - 1, middle + 2 * LONG_RUN);
        Window line =
                row ? new Window(from, place.y(), to - from + 1, 1) : new Window(place.x(), from, 1, to - from + 1);
        float[] values = source.read(line, band);
        int first = middle - run(values, middle - from, -1, middle - from, fill.value());
        int last = middle + run(values, middle - from, 1, to - middle, fill.value());
        int asLongAsNoTarget = first > 0 && last < side - 1 ? 2 * LONG_RUN : LONG_RUN;
        return last - first + 1 >= Math.min(side, fill.alsoData() ? asLongAsNoTarget : LONG_RUN / 2);
    }

    /** How many of the next {@code most} pixels in a direction have the value. */
    private static int run(float[] values, int start, int step, int most, float value) {
        int count = 0;
        while (count < most && values[start + (count + 1) * step] == value) {
            count++;
        }
        return count;
    }

    boolean foundAny() {
        return !fills.isEmpty();
    }

    /** Which values are hidden in which bands, as a text to compare. */
    String decisions() {
        return new TreeMap<>(fillsOfBand).toString();
    }

    List<String> notices() {
        List<String> notices = new ArrayList<>();
        seenIn.forEach(
                (value, names) -> notices.add("The constant " + value.toString().replaceFirst("\\.0(?=E|$)", "")
                        + " fills a strip of " + Wording.list(names) + ". It is taken as missing"
                        + (fills.get(value).alsoData() ? " where it forms strips." : ".")));
        return notices;
    }

    @Override
    public void read(Window window, int[] bands, float[][] out) {
        source.read(window, bands, out);
        for (int b = 0; b < bands.length; b++) {
            for (Fill fill : fillsOfBand.get(bands[b])) {
                hide(fill, bands[b], window, out[b]);
            }
        }
    }

    private void hide(Fill fill, int band, Window window, float[] values) {
        Window around = Areas.withMargin(window, LONG_RUN, this);
        boolean[] inStrip = null;
        for (int i = 0, size = window.size(); i < size; i++) {
            if (values[i] != fill.value()) {
                continue;
            }
            if (fill.alsoData() && inStrip == null) {
                inStrip = strips(source.read(around, band), around, fill.value());
            }
            int x = window.x() + i % window.width() - around.x();
            int y = window.y() + i / window.width() - around.y();
            if (inStrip == null || inStrip[y * around.width() + x]) {
                values[i] = Float.NaN;
            }
        }
    }

    private static boolean[] strips(float[] values, Window window, float value) {
        boolean[] marks = new boolean[values.length];
        for (int y = 0; y < window.height(); y++) {
            markRuns(values, y * window.width(), 1, window.width(), value, marks);
        }
        for (int x = 0; x < window.width(); x++) {
            markRuns(values, x, window.width(), window.height(), value, marks);
        }
        return marks;
    }

    /** Marks the runs of one row or column that are long, or end at no-data, as the tip of a slanted strip does. */
    private static void markRuns(float[] values, int start, int step, int count, float value, boolean[] marks) {
        for (int from = 0; from < count; from++) {
            if (values[start + from * step] == value) {
                int to = from + run(values, start + from * step, step, count - 1 - from, value);
                boolean strip = to - from + 1 >= LONG_RUN
                        || from == 0
                        || to == count - 1
                        || !ValueSurvey.isData(values[start + (from - 1) * step])
                        || !ValueSurvey.isData(values[start + (to + 1) * step]);
                for (int i = from; strip && i <= to; i++) {
                    marks[start + i * step] = true;
                }
                from = to;
            }
        }
    }
}
