package org.snapnmf.mois;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.snapnmf.method.internal.ModelJson;
import org.snapnmf.mois.Mixture.Component;
import org.snapnmf.mois.internal.despeckle.DespeckleModel;
import org.snapnmf.mois.internal.fit.MixtureSums;
import org.snapnmf.mois.internal.kernel.GammaMixtures;
import org.snapnmf.mois.internal.kernel.Signatures;
import org.snapnmf.run.Limits;

/** A MoIS-NMF model as JSON. */
final class MoisModelFile {

    /** Version 2 adds the despeckler. A model without one is written as version 1, which every release reads. */
    private static final int FORMAT_VERSION = 2;

    /** Signatures have mean 1. Far beyond these bounds, the solver's floats would overflow. */
    private static final double LARGEST_SIGNATURE = 1e6;

    private static final double SMALLEST_SIGNATURE = 1e-30;

    private final ModelJson json;

    private MoisModelFile(ModelJson json) {
        this.json = json;
    }

    static void write(MoisModel model, Path file) {
        JsonObject root = ModelJson.start(ModelJson.MOIS_NMF, model.despeckler().isPresent() ? 2 : 1);
        root.addProperty("divergence", model.divergence().id());
        root.addProperty("shapeEstimator", model.shapeEstimator().id());
        root.add("bands", ModelJson.array(model.bands().toArray(String[]::new)));
        JsonArray signatures = new JsonArray();
        for (int r = 0; r < model.rank(); r++) {
            signatures.add(ModelJson.array(model.signature(r)));
        }
        root.add("signatures", signatures);
        JsonArray mixture = new JsonArray();
        for (Component component : model.mixture().components()) {
            JsonObject entry = new JsonObject();
            entry.addProperty("weight", component.weight());
            entry.addProperty("shape", component.shape());
            mixture.add(entry);
        }
        root.add("mixture", mixture);
        model.despeckler().ifPresent(filter -> root.add("despeckle", filter.toJson()));
        ModelJson.write(root, file);
    }

    static MoisModel read(Path file) {
        return new MoisModelFile(ModelJson.read(file, ModelJson.MOIS_NMF, FORMAT_VERSION)).read();
    }

    private MoisModel read() {
        List<String> bands = json.bands(2);
        MoisModel model = new MoisModel(
                json.choice(json.get("divergence"), "divergence", Divergence.values()),
                json.get("shapeEstimator") != null
                        ? json.choice(json.get("shapeEstimator"), "shapeEstimator", ShapeEstimator.values())
                        : ShapeEstimator.CORRECTED,
                bands,
                signatures(json.get("signatures"), bands.size()),
                mixture(json.get("mixture")),
                json.version() < 2
                        ? Optional.empty()
                        : Optional.of(DespeckleModel.fromJson(json, json.get("despeckle"), bands.size())));
        if (Signatures.usedBands(model).length <= model.rank()) {
            throw json.damaged("it has no more bands in use than signatures");
        }
        return model;
    }

    private double[][] signatures(JsonElement element, int bands) {
        JsonArray rows = json.list(element, "signatures", 1, Limits.MAX_RANK);
        double[][] signatures = new double[rows.size()][bands];
        for (int r = 0; r < rows.size(); r++) {
            String name = "signature " + (r + 1);
            double[] row = json.numbers(rows.get(r), name, bands, 0, LARGEST_SIGNATURE);
            double sum = 0;
            for (int m = 0; m < bands; m++) {
                double value = row[m];
                signatures[r][m] = value == 0 ? 0 : Math.max(value, SMALLEST_SIGNATURE);
                sum += value;
            }
            if (sum < 1 / LARGEST_SIGNATURE) {
                throw json.damaged(name + " is all zero");
            }
        }
        return signatures;
    }

    private Mixture mixture(JsonElement element) {
        List<Component> components = new ArrayList<>();
        double total = 0;
        for (JsonElement entry : json.list(element, "mixture", 1, MoisSettings.MAX_MIXTURE_COMPONENTS)) {
            JsonObject fields = entry instanceof JsonObject object ? object : new JsonObject();
            double weight = json.number(fields.get("weight"), "a weight of the mixture", MixtureSums.MIN_WEIGHT, 1.001);
            double shape = json.number(
                    fields.get("shape"), "a shape of the mixture", GammaMixtures.MIN_SHAPE, GammaMixtures.MAX_SHAPE);
            components.add(new Component(weight, shape));
            total += weight;
        }
        if (Math.abs(total - 1) > 1e-3) {
            throw json.damaged("the weights of the mixture do not add up to 1");
        }
        return new Mixture(components);
    }
}
