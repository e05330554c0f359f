package org.snapnmf.stack;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.snapnmf.raster.Window;

/** Collects the places where 3 x 3 pixels of one band are equal, which speckle never lets them be. */
final class FlatSpots {

    static final int SIDE = 3;

    /** A band that is flat with more values than this is made of blocks, as a map of patches is. */
    private static final int MOST_VALUES = 64;

    private static final int MOST_PLACES = 64;
    private static final int SPACING = 16;

    /** The middle pixel of a flat spot. */
    record Place(int x, int y) {}

    private final Map<Float, List<Place>> places = new LinkedHashMap<>();

    void add(float[] values, Window window) {
        int width = window.width();
        for (int y = 1; y < window.height() - 1 && places.size() <= MOST_VALUES; y += SIDE) {
            for (int x = 1; x < width - 1; x++) {
                int i = y * width + x;
                float value = values[i];
                if (value != 0
                        && isRow(values, i, value)
                        && isRow(values, i - width, value)
                        && isRow(values, i + width, value)
                        && Float.isFinite(value)) {
                    add(value, new Place(window.x() + x, window.y() + y));
                    x += SPACING / 2;
                }
            }
        }
    }

    private static boolean isRow(float[] values, int middle, float value) {
        return values[middle - 1] == value && values[middle] == value && values[middle + 1] == value;
    }

    private void add(float value, Place place) {
        List<Place> known = places.computeIfAbsent(value, key -> new ArrayList<>());
        if (known.size() == MOST_PLACES) {
            return;
        }
        for (Place other : known) {
            if (Math.abs(other.x - place.x) < SPACING && Math.abs(other.y - place.y) < SPACING) {
                return;
            }
        }
        known.add(place);
    }

    /** For each flat value some places that lie apart, in the order in which they were found. */
    Map<Float, List<Place>> places() {
        return places.size() > MOST_VALUES ? Map.of() : places;
    }
}
