package org.snapnmf.mois;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.snapnmf.mois.Mixture.Component;
import org.snapnmf.run.Choices;
import org.snapnmf.run.InputException;
import org.snapnmf.run.Limits;
import org.snapnmf.run.SafeFile;

/** A model as JSON. Numbers are written in full, so that a model that is read back gives the same bits. */
final class ModelFile {

    private static final int FORMAT_VERSION = 1;
    private static final int MAX_MEGABYTES = 8;

    /** Signatures have mean 1. Far beyond these bounds, the solver's floats would overflow. */
    private static final double LARGEST_SIGNATURE = 1e6;

    private static final double SMALLEST_SIGNATURE = 1e-30;

    private static final Gson JSON = new GsonBuilder()
            .setPrettyPrinting()
            .disableHtmlEscaping()
            .setStrictness(Strictness.STRICT)
            .create();

    private final Path file;

    private ModelFile(Path file) {
        this.file = file;
    }

    static void write(MoisModel model, Path file) {
        JsonObject root = new JsonObject();
        root.addProperty("formatVersion", FORMAT_VERSION);
        root.addProperty("divergence", model.divergence().id());
        root.addProperty("shapeEstimator", model.shapeEstimator().id());
        root.add("bands", JSON.toJsonTree(model.bands().toArray(String[]::new)));
        JsonArray signatures = new JsonArray();
        for (int r = 0; r < model.rank(); r++) {
            signatures.add(JSON.toJsonTree(model.signature(r)));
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
        SafeFile.writeText(file, JSON.toJson(root) + "\n");
    }

    static MoisModel read(Path file) {
        return new ModelFile(file).read();
    }

    private MoisModel read() {
        JsonObject root = parse();
        double version = number(root.get("formatVersion"), "formatVersion", 1, Double.MAX_VALUE);
        if (version > FORMAT_VERSION) {
            throw new InputException("`modelFile` " + file + " has format version " + root.get("formatVersion")
                    + ", and this SNAP-NMF reads up to " + FORMAT_VERSION + ". Install a newer SNAP-NMF.");
        }
        List<String> bands = new ArrayList<>();
        for (JsonElement band : list(root.get("bands"), "bands", 2, Limits.MAX_BANDS)) {
            bands.add(text(band, "bands"));
        }
        MoisModel model = new MoisModel(
                choice(root.get("divergence"), "divergence", Divergence.values()),
                root.has("shapeEstimator")
                        ? choice(root.get("shapeEstimator"), "shapeEstimator", ShapeEstimator.values())
                        : ShapeEstimator.CORRECTED,
                bands,
                signatures(root.get("signatures"), bands.size()),
                mixture(root.get("mixture")));
        if (model.usedBands().length <= model.rank()) {
            throw damaged("it has no more bands in use than signatures");
        }
        return model;
    }

    private JsonObject parse() {
        if (!Files.isRegularFile(file)) {
            throw new InputException("`modelFile` " + file + " is not a file. Give one that `saveModelFile` wrote.");
        }
        try {
            if (Files.size(file) > MAX_MEGABYTES << 20) {
                throw damaged("it is larger than the limit of " + MAX_MEGABYTES + " MB");
            }
            byte[] bytes = Files.readAllBytes(file);
            // Windows tools may save a file again as UTF-16, with a byte-order mark.
            boolean wide = bytes.length > 1 && (bytes[0] & bytes[1] & 0xFE) == 0xFE;
            String text = new String(bytes, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
            if (JSON.fromJson(text, JsonElement.class) instanceof JsonObject root) {
                return root;
            }
            throw damaged("it holds no JSON object");
        } catch (JsonParseException e) {
            throw damaged("it is cut short or is not JSON");
        } catch (IOException e) {
            throw new InputException("`modelFile` " + file + " cannot be read. Check its permissions.", e);
        }
    }

    private double[][] signatures(JsonElement element, int bands) {
        JsonArray rows = list(element, "signatures", 1, Limits.MAX_RANK);
        double[][] signatures = new double[rows.size()][bands];
        for (int r = 0; r < rows.size(); r++) {
            String name = "signature " + (r + 1);
            JsonArray row = list(rows.get(r), name, bands, bands);
            double sum = 0;
            for (int m = 0; m < bands; m++) {
                double value = number(row.get(m), "a value of " + name, 0, LARGEST_SIGNATURE);
                signatures[r][m] = value == 0 ? 0 : Math.max(value, SMALLEST_SIGNATURE);
                sum += value;
            }
            if (sum < 1 / LARGEST_SIGNATURE) {
                throw damaged(name + " is all zero");
            }
        }
        return signatures;
    }

    private Mixture mixture(JsonElement element) {
        List<Component> components = new ArrayList<>();
        double total = 0;
        for (JsonElement entry : list(element, "mixture", 1, MoisSettings.MAX_MIXTURE_COMPONENTS)) {
            JsonObject fields = entry instanceof JsonObject object ? object : new JsonObject();
            double weight = number(fields.get("weight"), "a weight of the mixture", MixtureSums.MIN_WEIGHT, 1.001);
            double shape = number(fields.get("shape"), "a shape of the mixture", Mixture.MIN_SHAPE, Mixture.MAX_SHAPE);
            components.add(new Component(weight, shape));
            total += weight;
        }
        if (Math.abs(total - 1) > 1e-3) {
            throw damaged("the weights of the mixture do not add up to 1");
        }
        return new Mixture(components);
    }

    private <E extends Enum<E>> E choice(JsonElement element, String name, E[] choices) {
        String word = text(element, name);
        try {
            return Choices.parse(name, word, choices);
        } catch (InputException e) {
            throw damaged(name + " \"" + word + "\" is unknown");
        }
    }

    private JsonArray list(JsonElement element, String name, int min, int max) {
        if (element instanceof JsonArray array && array.size() >= min && array.size() <= max) {
            return array;
        }
        throw damaged(name + " is not a list of " + (min == max ? "" : min + " to ") + max + " entries");
    }

    private String text(JsonElement element, String name) {
        if (element instanceof JsonPrimitive value && value.isString()) {
            return value.getAsString();
        }
        throw damaged(name + " is missing or is not text");
    }

    private double number(JsonElement element, String name, double min, double max) {
        if (!(element instanceof JsonPrimitive value && value.isNumber())) {
            throw damaged(name + " is missing or is not a number");
        }
        double number = value.getAsDouble();
        if (!(number >= min && number <= max)) {
            throw damaged(name + " is " + number + ", which is out of range");
        }
        return number;
    }

    private InputException damaged(String cause) {
        return new InputException("`modelFile` " + file + " is damaged or is not a MoIS-NMF model: " + cause
                + ". Give a file that `saveModelFile` wrote, or fit the model again.");
    }
}
