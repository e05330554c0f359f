package org.snapnmf.bench.experiments;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.LongFunction;
import org.snapnmf.mois.MoisSettings;
import org.snapnmf.report.Axis;
import org.snapnmf.report.BarChart;

/** Table 1 of the MoIS-NMF paper: an SVM on the features that each method gives. */
final class Classification implements Experiment {

    private static final int MAX_RANK = 6;
    private static final String MEAN = "Mean";
    private static final String ALL_BANDS = "all bands";
    private static final String SUGGESTED = " (suggested)";

    private static final List<Nmf> FACTORISATIONS =
            List.of(Nmf.EUC, Nmf.KL, Nmf.IS, Nmf.corrected(1), Nmf.corrected(2), Nmf.published(2));

    /** A row of the paper's Table 1, with the name of the same method here. */
    private record Published(String method, double... accuracies) {}

    private static final List<Published> TABLE_1 = List.of(
            new Published("PCA", 0.649, 0.821, 0.948),
            new Published(Nmf.EUC.name(), 0.674, 0.872, 0.958),
            new Published(Nmf.KL.name(), 0.651, 0.871, 0.973),
            new Published(Nmf.IS.name(), 0.660, 0.873, 0.963),
            new Published(Nmf.corrected(1).name(), 0.660, 0.873, 0.963),
            new Published(Nmf.published(2).name(), 0.661, 0.887, 0.980));

    private record Labelled(Cube stack, float[] labels) {}

    @Override
    public String id() {
        return "classification";
    }

    @Override
    public void run(Study study, Page page) {
        page.heading(3, "MoIS-NMF, Table 1: classification");
        page.paragraph("""
                LIBSVM (Gaussian kernel, C = %d, γ = 1 / features) is trained on %d pixels a class and tested on up to %d
                others, the same ones for every method. Each feature is first replaced by its quantile among the
                training pixels, since the methods give features on very different scales; the paper does not state
                its SVM's settings. "PCA" is on intensity, and "PCA of dB" is a stronger baseline that the paper does
                not have.""", Svm.COST, PixelSplit.TRAINING_PER_CLASS, PixelSplit.TEST_PIXELS);
        Scores summary = new Scores();
        Scores simulated = measure("simulated", summary, study, seed -> {
            ClutterScene scene = ClutterScene.of(seed);
            return new Labelled(scene.stack(), scene.labels());
        });
        besidePublished(simulated, page);

        for (DataSet set : List.of(DataSet.RICE, DataSet.FLEVOLAND)) {
            set.stack(study, page).ifPresent(stack -> {
                Labelled scene = new Labelled(stack, set.labels(study));
                measure(set.id(), summary, study, seed -> scene);
            });
        }
        page.paragraph("""
                Next, the mean of the classes' accuracies at rank 1, at the rank that `./snap-nmf rank` suggests with the
                first seed, and at the default rank, or the highest that the bands allow. The suggested rank is the one
                that predicts held-out values best, which need not be the best for a classifier. The last row is the
                SVM on the unreduced bands.""");
        summary.writeTo(page, "Features", 3);
        chart(summary, page);
    }

    /** Adds a scene's columns to the summary, and returns each class's accuracy at rank 1, by its label. */
    private static Scores measure(String name, Scores summary, Study study, LongFunction<Labelled> scenes) {
        int suggested = MoisFit.suggestedRank(scenes.apply(1).stack(), MAX_RANK, 1, study.workers());
        Scores byClass = new Scores();
        for (long seed : study.seeds()) {
            Labelled scene = scenes.apply(seed);
            PixelSplit split = new PixelSplit(scene.stack(), scene.labels(), seed);
            double unreduced = mean(split.accuracies(scene.stack().values()));
            int usual = Math.min(MoisSettings.DEFAULT_RANK, scene.stack().bands() - 1);
            for (int rank : new TreeSet<>(List.of(1, suggested, usual))) {
                String column = name + ", rank " + rank + (rank == suggested ? SUGGESTED : "");
                features(scene.stack(), rank, seed, study).forEach((method, features) -> {
                    double[] accuracies = split.accuracies(features);
                    summary.add(method, column, mean(accuracies));
                    if (rank == 1) {
                        for (int i = 0; i < accuracies.length; i++) {
                            byClass.add(method, String.valueOf(i + 1), accuracies[i]);
                        }
                        byClass.add(method, MEAN, mean(accuracies));
                    }
                });
                summary.add(ALL_BANDS, column, unreduced);
            }
        }
        return byClass;
    }

    private static Map<String, float[][]> features(Cube stack, int rank, long seed, Study study) {
        Map<String, float[][]> features = new LinkedHashMap<>();
        features.put("PCA", new Pca(stack.values()).scores(rank));
        features.put("PCA of dB", new Pca(stack.decibels().values()).scores(rank));
        for (Nmf nmf : FACTORISATIONS) {
            MoisFit fit = MoisFit.of(stack, nmf.settings(rank, seed), study.workers());
            features.put(nmf.name(), fit.factors().values());
        }
        return features;
    }

    private static void besidePublished(Scores scores, Page page) {
        page.paragraph("""
                First, each class's accuracy at rank 1 on the simulated scene, with the paper's figure for its ERS scene in brackets.
                The scenes differ, so compare the order of the methods and not the levels.""");
        List<String> header = new ArrayList<>(List.of("Features"));
        header.addAll(ClutterScene.CLASSES);
        header.add(MEAN);
        List<List<String>> rows = new ArrayList<>();
        for (String method : scores.methods()) {
            List<String> row = new ArrayList<>(List.of(method));
            for (String measure : scores.measures()) {
                row.add(scores.spread(method, measure).format(3) + published(method, row.size() - 1));
            }
            rows.add(row);
        }
        page.table(header, rows);
    }

    /** The paper's figure for a class, or for their mean in the column after them. */
    private static String published(String method, int column) {
        return TABLE_1.stream()
                .filter(row -> row.method().equals(method))
                .map(Published::accuracies)
                .map(row -> column < row.length ? row[column] : mean(row))
                .map(value -> String.format(Locale.ROOT, " (%.3f)", value))
                .findFirst()
                .orElse("");
    }

    private static void chart(Scores summary, Page page) {
        List<String> groups = summary.measures().stream()
                .map(column -> column.replace(SUGGESTED, "").replaceAll("^\\w+-|, rank", ""))
                .toList();
        String title = "Mean class accuracy of the SVM, by scene and rank";
        BarChart chart = new BarChart(title, Axis.linear("accuracy").to(1), groups);
        for (String method : summary.methods()) {
            if (!method.equals(ALL_BANDS)) {
                List<Spread> bars = summary.row(method);
                chart.bars(method, Spread.means(bars), Spread.deviations(bars));
            }
        }
        page.chart("classification", title, chart.svg());
    }

    private static double mean(double[] values) {
        return Arrays.stream(values).average().orElseThrow();
    }
}
