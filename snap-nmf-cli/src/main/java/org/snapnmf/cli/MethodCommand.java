package org.snapnmf.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.snapnmf.cli.geotiff.GeoTiffWriter;
import org.snapnmf.cli.internal.MethodRunner;
import org.snapnmf.method.internal.CommonSettings;
import org.snapnmf.method.internal.Fact;
import org.snapnmf.method.internal.Job;
import org.snapnmf.method.internal.Result;
import org.snapnmf.raster.Raster;
import org.snapnmf.report.Report;
import org.snapnmf.run.Workers;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/**
 * A method from GeoTIFF files to a GeoTIFF file. A subclass declares its own flags, and turns them into a plan.
 *
 * @param <R> the method's result
 */
abstract class MethodCommand<R extends Result> extends Subcommand {

    @Mixin
    InputOptions input;

    @Mixin
    OutputOptions output;

    @Option(names = "--save-model-file", paramLabel = "FILE", order = 33, description = "Write the model as JSON.")
    private Path saveModelFile;

    @Option(
            names = "--model-file",
            paramLabel = "FILE",
            order = 34,
            description = "Apply a saved model instead of fitting one.")
    private Path modelFile;

    @Option(
            names = "--random-seed",
            paramLabel = "SEED",
            order = 51,
            description = "Seeds the sample and the fit. Default: ${DEFAULT-VALUE}.")
    private long randomSeed = CommonSettings.DEFAULT_RANDOM_SEED;

    /** Checks the command's flags, and gives what plans the method on a source. */
    abstract Function<Raster, Job<R>> planner(CommonSettings common);

    /** The share of the progress bar that the fit takes. */
    double fitShare() {
        return 0.2;
    }

    /** What is written. A command that sums over the result's pixels can do so as they pass. */
    Raster written(R result) {
        return result;
    }

    /** Prints what the run found, after the result was written. */
    void summarise(R result, Console console) {
        console.field("Scene", result.width() + " x " + result.height() + " pixels");
        console.field(
                "Bands",
                result.input().bands().size() + ": "
                        + Console.shortList(result.input().bands()));
        for (Fact fact : result.facts()) {
            console.field(fact.name(), fact.value() + (fact.detail().isEmpty() ? "" : " (" + fact.detail() + ")"));
        }
    }

    final CommonSettings common() {
        return new CommonSettings(
                input.bands(),
                input.inputScale(),
                randomSeed,
                Optional.ofNullable(saveModelFile),
                Optional.ofNullable(modelFile));
    }

    final GeoTiffWriter writer(Scene scene, Job<R> job) {
        return output.writerFor(scene).withClassColours(job.outputs().get(0).colours());
    }

    @Override
    final void start(CommandSpec command, Console console, Workers workers) {
        if (command.parent().userObject() instanceof MethodRunner runner) {
            // Wrong flags are refused before any file is opened, as they are here.
            planner(common());
            runner.run(new HandedCall<>(this, command, console, workers));
        } else {
            run(console, workers);
        }
    }

    @Override
    void run(Console console, Workers workers) {
        CommonSettings common = common();
        Function<Raster, Job<R>> planner = planner(common);
        List<Path> read = new ArrayList<>(input.files());
        common.modelFile().ifPresent(read::add);
        OutputGuard guard = output.claim(read);
        common.saveModelFile().ifPresent(file -> guard.claim("saveModelFile", file));
        try (Scene scene = input.open(console)) {
            Job<R> job = planner.apply(scene.raster());
            GeoTiffWriter writer = writer(scene, job);
            R result = job.run(scene.roi(), workers, console.part(0, fitShare()));
            console.notices(result.notices());
            writer.withMargin(result.margin())
                    .write(output.output(), written(result), workers, console.part(fitShare(), 0.98));
            output.reportFile()
                    .ifPresent(
                            file -> Report.write(file, scene.name(), List.of(result), workers, console.part(0.98, 1)));
            summarise(result, console);
            console.field("Output", output.output() + ": " + Console.shortList(result.bands()));
            common.saveModelFile().ifPresent(file -> console.field("Model file", file.toString()));
            output.reportFile().ifPresent(file -> console.field("Report", file.toString()));
        }
    }
}
