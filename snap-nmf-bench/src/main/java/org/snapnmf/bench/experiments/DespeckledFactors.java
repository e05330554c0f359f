package org.snapnmf.bench.experiments;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.snapnmf.mois.MoisSettings;

/** What {@code despeckle=true} gives a classifier. */
final class DespeckledFactors implements Experiment {

    private static final String OURS = "factors, `despeckle=true`";
    private static final String FILTER_AND_PCA = "SNAP's filter and PCA of dB";
    private static final String BOXCAR = "all bands, 7 × 7 mean";

    @Override
    public String id() {
        return "factors";
    }

    @Override
    public void run(Study study, Page page) {
        page.heading(3, "Factors for a classifier");
        page.paragraph("""
                The table gives the mean class accuracy of the SVM of [Table 1](#mois-nmf-table-1-classification). The last
                two rows are not reduced. The labels of Flevoland avoid edges, which favours a plain mean.""");
        Scores scores = new Scores();
        for (DataSet set : List.of(DataSet.FLEVOLAND, DataSet.RICE)) {
            set.stack(study, page).ifPresent(stack -> {
                int rank = Math.min(MoisSettings.DEFAULT_RANK, stack.bands() - 1);
                String column = set.id() + ", rank " + rank;
                Map<String, float[][]> features = features(stack, rank, study, page);
                for (long seed : study.seeds()) {
                    PixelSplit split = new PixelSplit(stack, set.labels(study), seed);
                    features.forEach((method, values) -> scores.add(
                            method,
                            column,
                            Arrays.stream(split.accuracies(values)).average().orElseThrow()));
                }
                page.headline(
                        "Classify `" + set.id() + "` from " + rank + " factors: accuracy",
                        scores.byScore(OURS, column, Set.of(FILTER_AND_PCA, BOXCAR)::contains));
            });
        }
        scores.writeTo(page, "Features", 3);
    }

    private static Map<String, float[][]> features(Cube stack, int rank, Study study, Page page) {
        Map<String, float[][]> features = new LinkedHashMap<>();
        features.put(
                "factors",
                MoisFit.of(stack, MoisFit.settings(rank, 1), study.workers())
                        .factors()
                        .values());
        Despeckler.snapDefault(study, page)
                .ifPresent(filter -> features.put(
                        FILTER_AND_PCA,
                        new Pca(filter.apply(List.of(stack)).get(0).decibels().values()).scores(rank)));
        features.put(
                OURS,
                MoisFit.of(stack, MoisFit.settings(rank, 1).despeckle(true), study.workers())
                        .factors()
                        .values());
        features.put(
                "all bands, despeckled", Despeckler.ours(stack, study.workers()).values());
        features.put(BOXCAR, stack.boxcar(7).values());
        return features;
    }
}
