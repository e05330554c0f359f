package org.snapnmf.cli.geotiff.internal;

import org.snapnmf.run.Choices;

/** The area of a stack whose files cover different areas. The frames of one pass count as one. */
public enum Extent {
    /** That of the first date. */
    FIRST,
    /** The rectangle around all dates. */
    UNION,
    /** The rectangle that all dates cover. */
    INTERSECTION;

    public static Extent parse(String word) {
        return Choices.parse("extent", word, values());
    }
}
