package org.snapnmf.cli;

import java.util.function.Function;
import org.snapnmf.method.internal.CommonSettings;
import org.snapnmf.method.internal.Job;
import org.snapnmf.mois.internal.change.Baseline;
import org.snapnmf.mois.internal.change.ChangeJob;
import org.snapnmf.mois.internal.change.ChangeResult;
import org.snapnmf.mois.internal.change.ChangeSettings;
import org.snapnmf.mois.internal.change.ChangedArea;
import org.snapnmf.raster.Raster;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code snap-nmf change}. */
@Command(
        name = "change",
        description = {
            "Maps where, when and by how much a radar stack changed (MoIS-Change).",
            "",
            "The output has change_class (0 none, 1 darker, 2 brighter), change_significance (-log10 p), change_start"
                    + " and change_end (the first and last changed date, from 1) and change_db. The changed area is"
                    + " printed by date."
        })
final class ChangeCommand extends MethodCommand<ChangeResult> {

    @Option(
            names = "--baseline",
            paramLabel = "KIND",
            order = 20,
            description = {
                "past (the default) compares each pixel with its own other dates: for floods, building and clearing.",
                "season ignores what whole land covers do together: for farmland, with six dates or more."
            })
    private String baseline = ChangeSettings.DEFAULT_BASELINE.toString();

    @Option(
            names = "--false-alarm-rate",
            paramLabel = "P",
            order = 21,
            description = "The share of unchanged pixels that is flagged. Default: ${DEFAULT-VALUE}.")
    private double falseAlarmRate = ChangeSettings.DEFAULT_FALSE_ALARM_RATE;

    @Override
    Function<Raster, Job<ChangeResult>> planner(CommonSettings common) {
        ChangeSettings settings = new ChangeSettings(common, Baseline.parse(baseline), falseAlarmRate);
        return source -> ChangeJob.plan(source, settings);
    }

    @Override
    Raster written(ChangeResult result) {
        return result.tally();
    }

    @Override
    void summarise(ChangeResult result, Console console) {
        super.summarise(result, console);
        result.countedArea().ifPresent(area -> print(area, console));
    }

    private static void print(ChangedArea area, Console console) {
        console.field("Changed", area.fact().value() + " (" + area.fact().detail() + ")");
        int width = area.rows().stream().mapToInt(row -> row.date().length()).reduce("Date".length(), Math::max);
        String line = "%5s  %-" + width + "s %16s %16s %16s";
        String unit = " " + area.unit();
        console.result("");
        console.result(line, "Index", "Date", "Darker" + unit, "Brighter" + unit, "New" + unit);
        int index = 1;
        for (ChangedArea.Row row : area.rows()) {
            console.result(
                    line,
                    index++,
                    row.date(),
                    area.format(row.darker()),
                    area.format(row.brighter()),
                    area.format(row.started()));
        }
        console.result("");
    }
}
