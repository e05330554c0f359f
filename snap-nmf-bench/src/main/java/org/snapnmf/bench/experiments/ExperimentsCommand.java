package org.snapnmf.bench.experiments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.snapnmf.run.InputException;
import org.snapnmf.run.Limits;
import org.snapnmf.run.SafeFile;
import org.snapnmf.run.Workers;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;

/** Runs the experiments and writes the results page. */
@Command(name = "experiments", description = "Runs the experiments, and writes results.md and its charts.")
public final class ExperimentsCommand implements Callable<Integer> {

    private static final List<Experiment> ADDITIONS = List.of(
            new Despeckling(), new PointTargets(), new ChangeDetection(), new ClassMaps(), new DespeckledFactors());
    private static final List<Experiment> PAPERS =
            List.of(new NoiseHistograms(), new Classification(), new Runaway(), new GeoClustering());
    private static final List<Experiment> EXPERIMENTS =
            Stream.concat(ADDITIONS.stream(), PAPERS.stream()).toList();

    @Option(names = "--snap-home", defaultValue = "${env:SNAP_HOME}", description = "A SNAP whose tools are the peers.")
    private Path snapHome;

    @Option(names = "--mulog-home", description = "A SNAP whose Speckle-Filter has MuLoG: 14 or later.")
    private Path muLogHome;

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
    private int seeds = 3;

    @Option(names = "--only", paramLabel = "NAME", split = ",", description = "Runs only these experiments.")
    private List<String> only = List.of();

    @Override
    public Integer call() throws IOException {
        Limits.requireRange("--seeds", seeds, 1, 1000);
        List<Experiment> chosen = chosen();
        if (out != null) {
            SafeFile.requireWritable(pageIn(out), "--out");
        }
        Study study = new Study(data, seeds, Workers.all(), snapHome, muLogHome);
        Page page = new Page();
        Introduction.top(study, EXPERIMENTS, page);
        page.heading(2, "Our additions");
        run(ADDITIONS, chosen, study, page);
        Introduction.papers(page);
        run(PAPERS, chosen, study, page);
        Introduction.data(page);
        if (!page.skipped().isEmpty()) {
            System.err.println("Missing, and so skipped: " + String.join(", ", page.skipped()));
        }
        boolean whole = only.isEmpty() && page.skipped().isEmpty();
        Path root = Path.of(System.getProperty("snapnmf.root", "."));
        Path file = pageIn(out != null ? out : root.resolve(whole ? "docs" : "snap-nmf-bench/target/results"));
        page.write(file);
        System.out.println("Wrote " + file);
        return ExitCode.OK;
    }

    private static void run(List<Experiment> part, List<Experiment> chosen, Study study, Page page) {
        for (Experiment experiment : part) {
            if (chosen.contains(experiment)) {
                System.err.println("Running " + experiment.id() + " ...");
                experiment.run(study, page);
            }
        }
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
