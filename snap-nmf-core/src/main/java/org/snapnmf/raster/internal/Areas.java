package org.snapnmf.raster.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.snapnmf.raster.Raster;
import org.snapnmf.raster.Window;

/** Arithmetic of rectangles of pixels. */
public final class Areas {

    private Areas() {}

    public static long pixels(Window area) {
        return (long) area.width() * area.height();
    }

    public static Optional<Window> common(Window a, Window b) {
        int left = Math.max(a.x(), b.x());
        int top = Math.max(a.y(), b.y());
        int width = Math.min(right(a), right(b)) - left;
        int height = Math.min(bottom(a), bottom(b)) - top;
        return width > 0 && height > 0 ? Optional.of(new Window(left, top, width, height)) : Optional.empty();
    }

    public static Window around(Window a, Window b) {
        int left = Math.min(a.x(), b.x());
        int top = Math.min(a.y(), b.y());
        return new Window(left, top, Math.max(right(a), right(b)) - left, Math.max(bottom(a), bottom(b)) - top);
    }

    /** The area and a margin on each side, as far as they lie in the scene. */
    public static Window withMargin(Window area, int margin, Raster scene) {
        int left = Math.max(0, area.x() - margin);
        int top = Math.max(0, area.y() - margin);
        return new Window(
                left,
                top,
                Math.min(scene.width(), right(area) + margin) - left,
                Math.min(scene.height(), bottom(area) + margin) - top);
    }

    /** The number of pixels that lie in any of the areas. */
    public static long covered(List<Window> areas) {
        List<Window> byTop = areas.stream()
                .distinct()
                .sorted(Comparator.comparingInt(Window::y))
                .toList();
        int[] edges = byTop.stream()
                .flatMapToInt(area -> IntStream.of(area.x(), right(area)))
                .sorted()
                .distinct()
                .toArray();
        long pixels = 0;
        for (int i = 1; i < edges.length; i++) {
            long counted = Integer.MIN_VALUE;
            for (Window area : byTop) {
                if (area.x() < edges[i] && right(area) >= edges[i] && bottom(area) > counted) {
                    pixels += (bottom(area) - Math.max(counted, area.y())) * (edges[i] - edges[i - 1]);
                    counted = bottom(area);
                }
            }
        }
        return pixels;
    }

    public static int right(Window area) {
        return area.x() + area.width();
    }

    public static int bottom(Window area) {
        return area.y() + area.height();
    }
}
