package org.snapnmf.geo.internal.map;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.snapnmf.geo.GeoDiagnostics;
import org.snapnmf.geo.GeoSettings;
import org.snapnmf.geo.GraphStatistics;
import org.snapnmf.geo.internal.patch.BandRule;
import org.snapnmf.geo.internal.patch.PrincipalAxes;
import org.snapnmf.geo.internal.pixel.BandRange;
import org.snapnmf.geo.internal.pixel.FactorRegression;
import org.snapnmf.geo.internal.pixel.PixelFeatures;
import org.snapnmf.geo.internal.pixel.PixelInputs;
import org.snapnmf.geo.internal.pixel.PixelModel;
import org.snapnmf.geo.internal.pixel.StudentClass;
import org.snapnmf.method.internal.ModelJson;
import org.snapnmf.mois.internal.despeckle.DespeckleModel;
import org.snapnmf.run.Choices;
import org.snapnmf.run.Limits;

/** A {@link MapModel} as JSON. The format is in {@code docs/model-format.md}. */
final class MapModelFile {

    private static final String METHOD = "GeoNMF";
    private static final int VERSION = 1;

    /** Far beyond what a fit gives for features near 1, and small enough that no product of floats overflows. */
    private static final double LARGE = 1e9;

    private final ModelJson file;

    private MapModelFile(ModelJson file) {
        this.file = file;
    }

    static void write(MapModel model, Path path) {
        PixelModel pixels = model.pixels();
        List<BandRange> ranges = pixels.inputs().bands();
        PrincipalAxes axes = pixels.features().axes();
        JsonObject root = ModelJson.start(METHOD, VERSION);
        root.add("bands", ModelJson.array(model.bands()));
        root.add(
                "kinds", ModelJson.array(model.rules().stream().map(Choices::id).toList()));
        root.add("lows", ModelJson.array(ranges.stream().map(BandRange::low).toList()));
        root.add("highs", ModelJson.array(ranges.stream().map(BandRange::high).toList()));
        root.addProperty("patchSize", pixels.patchSize());
        pixels.inputs().despeckler().ifPresent(despeckler -> root.add("despeckler", despeckler.toJson()));
        root.addProperty("radarAxes", pixels.inputs().radarAxes());
        root.add("centres", ModelJson.array(pixels.features().centres()));
        root.add("scales", ModelJson.array(pixels.features().scales()));
        root.add("means", ModelJson.array(axes.means()));
        root.add("axes", ModelJson.array(axes.directions()));
        root.add("variances", ModelJson.array(axes.variances()));
        JsonArray classes = new JsonArray();
        for (int c = 0; c < model.numbers().length; c++) {
            JsonObject one = new JsonObject();
            one.addProperty("index", model.numbers()[c]);
            one.add("mean", ModelJson.array(pixels.classes().get(c).mean()));
            one.add("whitening", ModelJson.array(pixels.classes().get(c).whitening()));
            one.add("factors", ModelJson.array(pixels.factors().constants()[c]));
            classes.add(one);
        }
        root.add("classes", classes);
        root.add("factorSlopes", ModelJson.array(pixels.factors().slopes()));
        root.add("fit", ModelJson.array(model.diagnostics()));
        ModelJson.write(root, path);
    }

    static MapModel read(Path path) {
        return new MapModelFile(ModelJson.read(path, METHOD, VERSION)).model();
    }

    private MapModel model() {
        List<String> bands = file.bands(1);
        PixelInputs inputs = inputs(bands.size());
        PixelFeatures features = features(inputs.count());
        GeoDiagnostics fit = fit(file.object(file.get("fit"), "fit"));
        JsonArray list = file.list(file.get("classes"), "classes", 2, GeoSettings.MAX_CLUSTER_COUNT);
        List<StudentClass> classes = new ArrayList<>();
        int[] numbers = new int[list.size()];
        double[][] constants = new double[list.size()][];
        for (int c = 0; c < numbers.length; c++) {
            JsonObject one = file.object(list.get(c), "a class");
            numbers[c] = whole(one.get("index"), "index", 0, numbers.length - 1);
            classes.add(studentClass(one, features.count()));
            constants[c] = file.numbers(one.get("factors"), "factors", fit.rank(), -LARGE, LARGE);
        }
        if (Arrays.stream(numbers).distinct().count() < numbers.length) {
            throw file.damaged("two classes have one index");
        }
        FactorRegression factors = new FactorRegression(
                constants, matrix(file.get("factorSlopes"), "factorSlopes", features.count(), fit.rank()));
        int patchSize = whole(file.get("patchSize"), "patchSize", 1, GeoSettings.MAX_PATCH_SIZE);
        return new MapModel(
                bands, new PixelModel(patchSize, inputs, features, List.copyOf(classes), factors), numbers, fit);
    }

    private PixelInputs inputs(int bands) {
        JsonArray kinds = file.list(file.get("kinds"), "kinds", bands, bands);
        double[] lows = file.numbers(file.get("lows"), "lows", bands, -Float.MAX_VALUE, Float.MAX_VALUE);
        double[] highs = file.numbers(file.get("highs"), "highs", bands, -Float.MAX_VALUE, Float.MAX_VALUE);
        List<BandRange> ranges = IntStream.range(0, bands)
                .mapToObj(b -> new BandRange(file.choice(kinds.get(b), "kinds", BandRule.values()), lows[b], highs[b]))
                .toList();
        int radar = PixelInputs.radarBands(ranges);
        PixelInputs inputs = PixelInputs.needsDespeckler(ranges)
                ? new PixelInputs(
                        ranges,
                        Optional.of(DespeckleModel.fromJson(file, file.get("despeckler"), radar)),
                        whole(file.get("radarAxes"), "radarAxes", 1, radar))
                : new PixelInputs(ranges, Optional.empty(), 0);
        if (inputs.count() == 0) {
            throw file.damaged("no band has values");
        }
        return inputs;
    }

    private PixelFeatures features(int inputs) {
        int axes = Math.min(inputs, PixelFeatures.MAX_AXES);
        return new PixelFeatures(
                file.numbers(file.get("centres"), "centres", inputs, -Float.MAX_VALUE, Float.MAX_VALUE),
                file.numbers(file.get("scales"), "scales", inputs, 0, Float.MAX_VALUE),
                new PrincipalAxes(
                        file.numbers(file.get("means"), "means", inputs, -LARGE, LARGE),
                        matrix(file.get("axes"), "axes", axes, inputs),
                        file.numbers(file.get("variances"), "variances", axes, 0, LARGE)));
    }

    private StudentClass studentClass(JsonObject one, int axes) {
        double[][] whitening = matrix(one.get("whitening"), "whitening", axes, axes);
        if (IntStream.range(0, axes).anyMatch(a -> whitening[a][a] < 1 / LARGE)) {
            throw file.damaged("the diagonal of a whitening is not positive");
        }
        return new StudentClass(file.numbers(one.get("mean"), "mean", axes, -LARGE, LARGE), whitening);
    }

    private GeoDiagnostics fit(JsonObject fit) {
        int iterations = file.list(fit.get("objectives"), "objectives", 1, Limits.MAX_ITERATIONS)
                .size();
        return new GeoDiagnostics(
                count(fit, "patches"),
                count(fit, "learningPatches"),
                count(fit, "features"),
                whole(fit.get("rank"), "rank", 1, Limits.MAX_RANK),
                graph(fit, "featureGraph"),
                graph(fit, "geoGraph"),
                size(fit, "neighbourRecall"),
                size(fit, "geoRadius"),
                size(fit, "patchSpacing"),
                file.flag(fit.get("georeferenced"), "georeferenced"),
                Arrays.stream(file.numbers(fit.get("objectives"), "objectives", iterations, 0, Double.MAX_VALUE))
                        .boxed()
                        .toList(),
                file.flag(fit.get("converged"), "converged"));
    }

    private GraphStatistics graph(JsonObject fit, String name) {
        JsonObject graph = file.object(fit.get(name), name);
        return new GraphStatistics(count(graph, "links"), size(graph, "meanDegree"), count(graph, "isolatedPatches"));
    }

    private double[][] matrix(JsonElement element, String name, int rows, int columns) {
        return file.list(element, name, rows, rows).asList().stream()
                .map(row -> file.numbers(row, name, columns, -LARGE, LARGE))
                .toArray(double[][]::new);
    }

    private int whole(JsonElement element, String name, int min, int max) {
        double number = file.number(element, name, min, max);
        if (number != Math.rint(number)) {
            throw file.damaged(name + " is not a whole number");
        }
        return (int) number;
    }

    private int count(JsonObject parent, String name) {
        return whole(parent.get(name), name, 0, Integer.MAX_VALUE);
    }

    private double size(JsonObject parent, String name) {
        return file.number(parent.get(name), name, 0, Double.MAX_VALUE);
    }
}
