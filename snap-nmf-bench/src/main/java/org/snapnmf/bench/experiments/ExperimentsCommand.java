package org.snapnmf.bench.experiments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.snapnmf.run.InputException;
import org.snapnmf.run.Limits;
import org.snapnmf.run.SafeFile;
import org.snapnmf.run.Workers;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;

/** Runs the experiments and writes the results page. */
@Command(name = "experiments", description = "Runs both papers' experiments, and writes results.md and its charts.")
public final class ExperimentsCommand implements Callable<Integer> {

    private static final List<Experiment> EXPERIMENTS = List.of(
            new NoiseHistograms(),
            new Classification(),
            new Runaway(),
            new Despeckling(),
            new PointTargets(),
            new GeoClustering());

    @Option(
            names = "--data",
            paramLabel = "DIR",
            defaultValue = "${sys:snapnmf.root:-.}/../shared/data",
            description = "The public data sets. Those that are missing are skipped. Default: ../shared/data.")
    private Path data;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description =
                    "Where the page goes. Default: docs, or snap-nmf-bench/target/results if the page is partial.")
    private Path out;

    @Option(names = "--seeds", paramLabel = "N", description = "Runs seeds 1 to N. Default: ${DEFAULT-VALUE}.")
    private int seeds = 5;

    @Option(names = "--only", paramLabel = "NAME", split = ",", description = "Runs only these experiments.")
    private List<String> only = List.of();

    @Override
    public Integer call() throws IOException {
        Limits.requireRange("--seeds", seeds, 1, 1000);
        List<Experiment> chosen = chosen();
        if (out != null) {
            SafeFile.requireWritable(pageIn(out), "--out");
        }
        Study study = new Study(data, seeds, Workers.all());
        Page page = new Page();
        Introduction.write(study, EXPERIMENTS, page);
        for (Experiment experiment : chosen) {
            System.err.println("Running " + experiment.id() + " ...");
            experiment.run(study, page);
        }
        if (!page.skippedDataSets().isEmpty()) {
            System.err.println("Skipped, since " + data.normalize() + " does not hold them: "
                    + String.join(", ", page.skippedDataSets()));
        }
        boolean whole = only.isEmpty() && page.skippedDataSets().isEmpty();
        Path root = Path.of(System.getProperty("snapnmf.root", "."));
        Path file = pageIn(out != null ? out : root.resolve(whole ? "docs" : "snap-nmf-bench/target/results"));
        page.write(file);
        System.out.println("Wrote " + file);
        return ExitCode.OK;
    }

    private List<Experiment> chosen() {
        List<String> known = EXPERIMENTS.stream().map(Experiment::id).toList();
        for (String id : only) {
            if (!known.contains(id)) {
                throw new InputException("No experiment is named " + id + ". Give one of " + known + ".");
            }
        }
        return EXPERIMENTS.stream()
                .filter(experiment -> only.isEmpty() || only.contains(experiment.id()))
                .toList();
    }

    private static Path pageIn(Path folder) throws IOException {
        return Files.createDirectories(folder).resolve("results.md");
    }
}
