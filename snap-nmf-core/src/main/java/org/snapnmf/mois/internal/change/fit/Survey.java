package org.snapnmf.mois.internal.change.fit;

import java.util.Arrays;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.snapnmf.mois.internal.change.scan.Patch;
import org.snapnmf.mois.internal.change.scan.Runs;
import org.snapnmf.mois.internal.change.scan.Scanner;
import org.snapnmf.mois.internal.change.scan.Track;
import org.snapnmf.mois.internal.change.scan.TrackEvidence;
import org.snapnmf.mois.internal.change.scan.TrackNoise;
import org.snapnmf.mois.internal.change.scan.WindowSums;
import org.snapnmf.raster.Window;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;
import org.snapnmf.run.internal.ScratchPool;

/**
 * Measures the noise and the scores of a sample of patches.
 *
 * <p>A large flood that is only a few times stronger than speckle would pass for noise, and hide itself. It is plain in
 * the mean over a block of 16 × 16 pixels, so such blocks and their neighbours are set aside. Where most of the scene
 * changes, as farmland does against its past, even the median is no noise, and only the quiet pixels are measured.
 */
final class Survey {

    private static final int BLOCK = 16;

    /** Every third pixel each way is measured: nearer windows say the same. */
    private static final int SPACING = 3;

    /** A block has changed if the mean of its z is this large. Speckle gives that mean a deviation of about 0.4. */
    private static final double BLOCK_Z = 2;

    /** Fewer changed blocks do little harm, and belong to the tail of ordinary ground. */
    private static final double FEWEST_CHANGED = 0.08;

    /** Nothing is set aside if less than this share of the blocks would be left. */
    private static final double FEWEST_LEFT = 0.05;

    /** A pixel is quiet up to this many times the variance that the quietest ones imply. */
    private static final double QUIET = 3;

    /** With fewer degrees of freedom, a quiet pixel is so by chance. */
    private static final int FEWEST_FOR_QUIET = 3;

    private static final byte EMPTY = 0;
    private static final byte STILL = 1;
    private static final byte BESIDE_CHANGE = 2;
    private static final byte CHANGED = 3;

    /**
     * What was measured.
     *
     * @param still the scores of the pixels that were not set aside
     * @param all the scores of all pixels
     */
    record Findings(List<TrackNoise> noise, Histogram still, Histogram all) {}

    private final List<Track> tracks;
    private final Runs runs;
    private final List<Patch> patches;
    private final Workers workers;
    private final ScratchPool<Scanner> scanners;

    /** [patch][block]. */
    private final byte[][] states;

    /** For each track, the highest variance of a pixel that is measured. */
    private final double[] limits;

    private boolean limited;
    private boolean settingAside;

    Survey(List<Track> tracks, Runs runs, List<Patch> patches, Workers workers) {
        this.tracks = tracks;
        this.runs = runs;
        this.patches = patches;
        this.workers = workers;
        int side = Scanner.side(patches.get(0).values().length);
        scanners = new ScratchPool<>(() -> new Scanner(tracks, runs, side));
        states = new byte[patches.size()][];
        limits = new double[tracks.size()];
        Arrays.fill(limits, Double.POSITIVE_INFINITY);
    }

    Findings run(Monitor monitor) {
        List<NoiseFit> fits = measure(monitor.part(0, 0.25));
        limited = limitToQuietPixels(fits);
        if (!limited) {
            Findings first = findings(fits);
            visit(monitor.part(0.25, 0.5), (scanner, patch) -> {
                judgeBlocks(scanner, patch, first.noise());
                score(scanner, patch, first);
            });
            double all = blocks(STILL) + blocks(BESIDE_CHANGE) + blocks(CHANGED);
            settingAside = blocks(CHANGED) > FEWEST_CHANGED * all && blocks(STILL) >= FEWEST_LEFT * all;
            if (!settingAside) {
                return first;
            }
        }
        Findings second = findings(measure(monitor.part(0.5, 0.75)));
        visit(monitor.part(0.75, 1), (scanner, patch) -> score(scanner, patch, second));
        return second;
    }

    private static Findings findings(List<NoiseFit> fits) {
        return new Findings(fits.stream().map(NoiseFit::result).toList(), Histogram.ofScores(), Histogram.ofScores());
    }

    private boolean limitToQuietPixels(List<NoiseFit> fits) {
        for (int k = 0; k < limits.length; k++) {
            int freedom = tracks.get(k).bands().length - tracks.get(k).rank();
            if (freedom >= FEWEST_FOR_QUIET) {
                double limit = QUIET * fits.get(k).quietVariance(freedom);
                double typical = fits.get(k).result().typicalWide();
                limits[k] = typical * typical > limit ? limit : limits[k];
            }
        }
        return Arrays.stream(limits).anyMatch(Double::isFinite);
    }

    private void visit(Monitor monitor, ObjIntConsumer<Scanner> visitor) {
        workers.forEach(
                patches.size(),
                patch -> scanners.lend(scanner -> {
                    monitor.step("Fitting", (double) patch / patches.size());
                    scanner.load(patches.get(patch), core(patch));
                    visitor.accept(scanner, patch);
                }));
    }

    private Window core(int patch) {
        return patches.get(patch).tile().core();
    }

    /** The pixels on a grid that are not set aside. */
    private int[] stillPixels(Scanner scanner, int patch, int across, int down) {
        List<Window> parts = List.of(core(patch));
        if (settingAside) {
            List<Window> blocks = core(patch).tiles(BLOCK, BLOCK);
            parts = IntStream.range(0, blocks.size())
                    .filter(block -> states[patch][block] == STILL)
                    .mapToObj(blocks::get)
                    .toList();
        }
        int[] pixels = pixels(scanner, parts, across, down);
        return limited
                ? Arrays.stream(pixels).filter(pixel -> isQuiet(scanner, pixel)).toArray()
                : pixels;
    }

    /** The pixels on a grid that vary. */
    private static int[] pixels(Scanner scanner, List<Window> parts, int across, int down) {
        int[] pixels = new int[parts.stream().mapToInt(Window::size).sum()];
        int count = 0;
        for (Window part : parts) {
            for (int y = 0; y < part.height(); y += down) {
                for (int x = y % across; x < part.width(); x += across) {
                    pixels[count] = scanner.pixel(part.x() + x, part.y() + y);
                    count += scanner.varies(pixels[count]) ? 1 : 0;
                }
            }
        }
        return Arrays.copyOf(pixels, count);
    }

    private boolean isQuiet(Scanner scanner, int pixel) {
        for (int k = 0; k < limits.length; k++) {
            TrackEvidence track = scanner.track(k);
            if (track.varies(pixel) && track.variance(pixel) > limits[k]) {
                return false;
            }
        }
        return true;
    }

    private List<NoiseFit> measure(Monitor monitor) {
        List<NoiseFit> fits =
                Stream.generate(() -> new NoiseFit(runs)).limit(tracks.size()).toList();
        visit(monitor, (scanner, patch) -> {
            int[] pixels = stillPixels(scanner, patch, SPACING, SPACING);
            for (int k = 0; k < tracks.size(); k++) {
                fits.get(k).add(scanner.track(k), pixels);
            }
        });
        return fits;
    }

    /** Scores every second pixel, as on a chessboard. The share of all that change needs only a few. */
    private void score(Scanner scanner, int patch, Findings findings) {
        scanner.search(findings.noise());
        count(scanner, stillPixels(scanner, patch, 2, 1), findings.still());
        count(scanner, pixels(scanner, List.of(core(patch)), 7, 5), findings.all());
    }

    private static void count(Scanner scanner, int[] pixels, Histogram scores) {
        float[] found = new float[pixels.length];
        for (int i = 0; i < pixels.length; i++) {
            found[i] = Math.max(Histogram.LOWEST_SCORE, scanner.score(pixels[i]));
        }
        scores.add(found, found.length, 1);
    }

    private void judgeBlocks(Scanner scanner, int patch, List<TrackNoise> noise) {
        List<Window> blocks = core(patch).tiles(BLOCK, BLOCK);
        byte[] state = new byte[blocks.size()];
        for (int block = 0; block < state.length; block++) {
            int[] pixels = pixels(scanner, List.of(blocks.get(block)), SPACING + 1, SPACING + 1);
            boolean changed = pixels.length >= BLOCK / 2 && hasChanged(scanner, pixels, noise);
            state[block] = pixels.length == 0 ? EMPTY : changed ? CHANGED : STILL;
        }
        for (int block = 0; block < state.length; block++) {
            for (int other = 0; other < state.length && state[block] == STILL; other++) {
                if (state[other] == CHANGED && touch(blocks.get(block), blocks.get(other))) {
                    state[block] = BESIDE_CHANGE;
                }
            }
        }
        states[patch] = state;
    }

    private static boolean touch(Window a, Window b) {
        return Math.abs(a.x() - b.x()) + Math.abs(a.y() - b.y()) <= BLOCK;
    }

    private boolean hasChanged(Scanner scanner, int[] pixels, List<TrackNoise> noise) {
        for (int run = 0; run < runs.count(); run++) {
            for (int k = 0; k < tracks.size(); k++) {
                WindowSums sums = scanner.track(k).wide();
                float sum = 0;
                for (int pixel : pixels) {
                    sum += sums.z(runs.start(run), runs.end(run), pixel);
                }
                if (Math.abs(sum) > BLOCK_Z * pixels.length * noise.get(k).wide()[run]) {
                    return true;
                }
            }
        }
        return false;
    }

    private int blocks(byte wanted) {
        int count = 0;
        for (byte[] patch : states) {
            for (byte state : patch) {
                count += state == wanted ? 1 : 0;
            }
        }
        return count;
    }
}
