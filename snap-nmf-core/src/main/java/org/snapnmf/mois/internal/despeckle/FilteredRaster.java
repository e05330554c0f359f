package org.snapnmf.mois.internal.despeckle;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.snapnmf.mois.internal.despeckle.filter.GroupModel;
import org.snapnmf.mois.internal.despeckle.filter.TileFilter;
import org.snapnmf.mois.internal.despeckle.filter.Workspace;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.raster.Raster;
import org.snapnmf.raster.Window;
import org.snapnmf.raster.internal.DerivedRaster;
import org.snapnmf.run.internal.ScratchPool;

/** A model applied to a stack. It cuts a window into pieces of bounded memory, and filters the groups that are wanted. */
final class FilteredRaster extends DerivedRaster {

    /** Band {@code index} of a group, or its axis of that number. */
    private record Place(int group, int index) {}

    private final DespeckleModel model;
    private final boolean axes;
    private final List<Place> places;
    private final List<BandInfo> bands;
    private final List<TileFilter> filters = new ArrayList<>();
    private final ScratchPool<Workspace> spaces = new ScratchPool<>(Workspace::new);

    private FilteredRaster(
            Raster source, DespeckleModel model, boolean axes, List<Place> places, List<BandInfo> bands) {
        super(source);
        this.model = model;
        this.axes = axes;
        this.places = places;
        this.bands = bands;
        int first = 0;
        for (GroupModel group : model.groups()) {
            filters.add(new TileFilter(group, first, model.strength(), model.keepTargets()));
            first += group.bands();
        }
        if (first != source.bands().size()) {
            throw new IllegalArgumentException(
                    "A model of " + first + " bands for " + source.bands().size());
        }
    }

    static Raster despeckled(DespeckleModel model, Raster source) {
        return new FilteredRaster(source, model, false, places(model), source.bands());
    }

    static Raster leadingAxes(DespeckleModel model, Raster source, int count) {
        List<Place> places = places(model).stream()
                .sorted((a, b) -> a.index - b.index)
                .limit(count)
                .toList();
        List<BandInfo> bands = IntStream.rangeClosed(1, places.size())
                .mapToObj(axis -> BandInfo.of("axis_" + axis))
                .toList();
        return new FilteredRaster(source, model, true, places, bands);
    }

    private static List<Place> places(DespeckleModel model) {
        List<Place> places = new ArrayList<>();
        for (int group = 0; group < model.groups().size(); group++) {
            for (int index = 0; index < model.groups().get(group).bands(); index++) {
                places.add(new Place(group, index));
            }
        }
        return places;
    }

    @Override
    public void read(Window window, int[] wanted, float[][] out) {
        for (int group = 0; group < filters.size(); group++) {
            read(window, group, wanted, out);
        }
    }

    private void read(Window window, int group, int[] wanted, float[][] out) {
        int[] slots = IntStream.range(0, wanted.length)
                .filter(slot -> places.get(wanted[slot]).group == group)
                .toArray();
        if (slots.length == 0) {
            return;
        }
        int[] indices =
                IntStream.of(slots).map(slot -> places.get(wanted[slot]).index).toArray();
        int count = (int) places.stream().filter(place -> place.group == group).count();
        for (Window piece : pieces(window, model.groups().get(group).bands())) {
            TileFilter.Sink sink = (index, y, values, from) -> {
                int to = (piece.y() - window.y() + y) * window.width() + piece.x() - window.x();
                for (int i = 0; i < slots.length; i++) {
                    if (indices[i] == index) {
                        System.arraycopy(values, from, out[slots[i]], to, piece.width());
                    }
                }
            };
            spaces.lend(space -> {
                if (axes) {
                    filters.get(group).leadingAxes(source, piece, count, space, sink);
                } else {
                    filters.get(group).despeckle(source, piece, space, sink);
                }
            });
        }
    }

    /** Wide pieces, since long rows are the fastest. A thread needs about 80 MB for one. */
    private static List<Window> pieces(Window window, int bandCount) {
        int width = bandCount <= GroupModel.MAX_BANDS / 2 ? 512 : 256;
        int across = (window.width() - 1) / width + 1;
        int down = (window.height() - 1) / 256 + 1;
        return window.tiles((window.width() - 1) / across + 1, (window.height() - 1) / down + 1);
    }

    @Override
    public List<BandInfo> bands() {
        return bands;
    }
}
