package org.snapnmf.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.snapnmf.cli.geotiff.GeoTiffRaster;
import org.snapnmf.run.Workers;
import org.snapnmf.score.Agreement;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code snap-nmf score}. */
@Command(
        name = "score",
        description = {
            "Scores a cluster map against reference labels.",
            "",
            "Prints the accuracy under the best one-to-one matching, the mutual information divided by the larger"
                    + " entropy (nMI), and the confusion table, over the pixels that have a value in both files."
        })
final class ScoreCommand extends Subcommand {

    @Parameters(paramLabel = "CLUSTERS", description = "A GeoTIFF with class numbers in its first band.")
    private Path clusters;

    @Option(
            names = "--reference",
            required = true,
            paramLabel = "LABELS",
            order = 20,
            description = "A GeoTIFF with labels in its first band, with the same CRS and pixel size.")
    private Path reference;

    @Option(
            names = "--unlabelled",
            split = ",",
            paramLabel = "VALUE",
            order = 21,
            description = "Values of the reference that mean no label, besides its no-data value.")
    private List<Integer> unlabelled = new ArrayList<>();

    @Override
    void run(Console console, Workers workers) {
        try (GeoTiffRaster map = GeoTiffRaster.open(clusters);
                GeoTiffRaster labels = map.openAligned(reference)) {
            console.notices(map.notices());
            console.notices(labels.notices());
            Agreement agreement = Agreement.of(map, labels, Set.copyOf(unlabelled), workers, console);
            if (agreement.labels().contains(0)) {
                console.notices(List.of("The label 0 is scored as a class. If it means none, add `unlabelled` 0."));
            }
            if (agreement.unclassifiedPixels() > 0) {
                console.notices(List.of(
                        agreement.unclassifiedPixels() + " labelled pixels have no cluster, and are not scored."));
            }
            console.result("accuracy: %.6f", agreement.accuracy());
            console.result("nMI: %.6f", agreement.normalisedMutualInformation());
            console.result("pixels: %d", agreement.pixels());
            printConfusion(agreement, console);
        }
    }

    private static void printConfusion(Agreement agreement, Console console) {
        List<List<String>> rows = new ArrayList<>();
        List<String> head = new ArrayList<>(List.of("cluster", "match"));
        agreement.labels().forEach(label -> head.add(label.toString()));
        rows.add(head);
        for (int row = 0; row < agreement.clusters().size(); row++) {
            OptionalInt match = agreement.match(row);
            List<String> cells = new ArrayList<>(List.of(
                    agreement.clusters().get(row).toString(),
                    match.isPresent() ? agreement.labels().get(match.getAsInt()).toString() : "-"));
            for (int column = 0; column < agreement.labels().size(); column++) {
                cells.add(Long.toString(agreement.count(row, column)));
            }
            rows.add(cells);
        }
        String format = IntStream.range(0, head.size())
                .map(c ->
                        rows.stream().mapToInt(row -> row.get(c).length()).max().orElseThrow())
                .mapToObj(width -> "%" + width + "s")
                .collect(Collectors.joining("  "));
        console.result("");
        console.result("Pixels by cluster (rows) and label (columns), with the label that each cluster is matched to:");
        rows.forEach(row -> console.result(format, row.toArray()));
    }
}
