package org.snapnmf.mois.internal.change;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.snapnmf.method.internal.Fact;
import org.snapnmf.method.internal.Result;
import org.snapnmf.method.internal.Tally;
import org.snapnmf.mois.internal.change.scan.Runs;
import org.snapnmf.mois.internal.change.scan.Scanner;
import org.snapnmf.mois.internal.change.scan.Track;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.raster.Window;
import org.snapnmf.run.internal.Numbers;
import org.snapnmf.run.internal.ScratchPool;
import org.snapnmf.stack.Stack;

/** The {@link ChangeBand}s of a stack, computed as they are read. */
public final class ChangeResult implements Result {

    /** A smaller stretch of the threshold is within the error of its estimate. */
    private static final double NOTABLE_STRETCH = 1.1;

    private final Stack stack;
    private final ChangeModel model;
    private final double falseAlarmRate;
    private final List<String> notices;
    private final List<BandInfo> bands;
    private final ScratchPool<ChangeMapper> mappers;
    private volatile ChangedArea latestTally;

    ChangeResult(Stack stack, ChangeModel model, double falseAlarmRate, List<String> notices) {
        this.stack = stack;
        this.model = model;
        this.falseAlarmRate = falseAlarmRate;
        this.notices = List.copyOf(notices);
        bands = Arrays.stream(ChangeBand.values())
                .map(band -> band.output(model.dates()).info())
                .toList();
        Runs runs = new Runs(model.dates().size());
        mappers = new ScratchPool<>(() -> new ChangeMapper(stack, model, runs, falseAlarmRate));
    }

    /** The names of the dates that the start and the end count, from 1. */
    public List<String> dates() {
        return model.dates();
    }

    /** A new view of this result that adds up the changed area of what is read through it. */
    public Tally tally() {
        latestTally = new ChangedArea(this, dates());
        return latestTally;
    }

    /** The changed area of the whole scene, once every pixel has passed through the latest {@link #tally()}. */
    public Optional<ChangedArea> countedArea() {
        return Optional.ofNullable(latestTally).filter(ChangedArea::isWhole);
    }

    @Override
    public Stack input() {
        return stack;
    }

    @Override
    public List<String> notices() {
        return notices;
    }

    @Override
    public List<Fact> facts() {
        List<String> dates = model.dates();
        List<Fact> facts = new ArrayList<>();
        facts.add(new Fact("Dates", String.valueOf(dates.size()), dates.get(0) + " to " + dates.get(dates.size() - 1)));
        if (model.tracks().size() > 1) {
            facts.add(new Fact(
                    "Series",
                    String.valueOf(model.tracks().size()),
                    model.tracks().stream().map(Track::name).collect(Collectors.joining(", "))));
        }
        facts.add(new Fact(
                "Baseline",
                model.baseline().toString(),
                model.baseline() == Baseline.PAST ? "each pixel's own other dates" : "factors of rank " + ranks()));
        facts.add(new Fact(
                "Threshold",
                "p < " + Numbers.significant(falseAlarmRate, 3),
                model.stretch() < NOTABLE_STRETCH
                        ? "the false-alarm rate of a pixel"
                        : "raised " + Numbers.fixed(model.stretch(), 1)
                                + " times, as the ground varies beyond speckle"));
        return facts;
    }

    private String ranks() {
        return model.tracks().stream()
                .map(track -> String.valueOf(track.rank()))
                .collect(Collectors.joining(", "));
    }

    @Override
    public int margin() {
        return Scanner.MARGIN;
    }

    @Override
    public List<BandInfo> bands() {
        return bands;
    }

    @Override
    public void read(Window window, int[] wanted, float[][] out) {
        mappers.lend(mapper -> mapper.map(window, wanted, out));
    }
}
