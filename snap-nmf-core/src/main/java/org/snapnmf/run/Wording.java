package org.snapnmf.run;

import java.util.List;
import java.util.Locale;

/**
 * Pieces of messages, the same in every locale.
 *
 * <p>Internal: public only because other packages of SNAP-NMF use it.
 */
public final class Wording {

    private static final int LONGEST_LIST = 50;

    private Wording() {}

    /** The items with commas between them; of a very long list, the start and the number of the rest. */
    public static String list(List<String> items) {
        if (items.size() <= LONGEST_LIST) {
            return String.join(", ", items);
        }
        return String.join(", ", items.subList(0, LONGEST_LIST)) + " and " + (items.size() - LONGEST_LIST) + " more";
    }

    /** A share from 0 to 1 as a percentage, never rounded down to none. */
    public static String percent(double share) {
        return share > 0 && share < 0.001 ? "under 0.1%" : String.format(Locale.ROOT, "%.1f%%", 100 * share);
    }
}
