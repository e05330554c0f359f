package org.snapnmf.geo.internal.map;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.snapnmf.geo.GeoDiagnostics;
import org.snapnmf.geo.internal.patch.BandRule;
import org.snapnmf.geo.internal.pixel.BandRange;
import org.snapnmf.geo.internal.pixel.PixelModel;
import org.snapnmf.geo.internal.table.Columns;

/**
 * A fitted GeoNMF model, as it is saved.
 *
 * @param bands their names, in the order of the model
 * @param numbers the class index of each of the pixel model's classes
 */
record MapModel(List<String> bands, PixelModel pixels, int[] numbers, GeoDiagnostics diagnostics) {

    /** The same model with its classes numbered by falling size, given in the order of the pixel model. */
    MapModel numberedBy(long[] sizes) {
        int[] order = IntStream.range(0, sizes.length)
                .boxed()
                .sorted(Comparator.comparingLong(c -> -sizes[c]))
                .mapToInt(Integer::intValue)
                .toArray();
        return new MapModel(bands, pixels, Columns.inverse(order, order.length), diagnostics);
    }

    List<BandRule> rules() {
        return pixels.inputs().bands().stream().map(BandRange::rule).toList();
    }
}
