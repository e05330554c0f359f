package org.snapnmf.method.internal;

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
import org.snapnmf.run.Choices;
import org.snapnmf.run.InputException;
import org.snapnmf.run.Limits;
import org.snapnmf.run.SafeFile;

/**
 * A model file of any method: JSON with a {@code method} and a {@code formatVersion}. Numbers are written in full, so
 * that a model that is read back gives the same bits. Each reading method refuses a damaged entry by its name.
 */
public final class ModelJson {

    /** Its first format has no {@code method}. */
    public static final String MOIS_NMF = "MoIS-NMF";

    private static final int MAX_MEGABYTES = 256;

    private static final Gson JSON = new GsonBuilder()
            .setPrettyPrinting()
            .disableHtmlEscaping()
            .setStrictness(Strictness.STRICT)
            .create();

    private final Path file;
    private final String method;
    private final JsonObject root;

    private ModelJson(Path file, String method) {
        this.file = file;
        this.method = method;
        this.root = parse();
    }

    /** The head of a new file. The method is named by its operator's alias. */
    public static JsonObject start(String method, int formatVersion) {
        JsonObject root = new JsonObject();
        root.addProperty("formatVersion", formatVersion);
        if (formatVersion > 1 || !method.equals(MOIS_NMF)) {
            root.addProperty("method", method);
        }
        return root;
    }

    /** An array of numbers or texts, of any depth, as JSON. */
    public static JsonElement array(Object values) {
        return JSON.toJsonTree(values);
    }

    public static void write(JsonObject root, Path file) {
        SafeFile.writeText(file, JSON.toJson(root) + "\n");
    }

    /** Opens a file, and refuses one of another method or of a later release. */
    public static ModelJson read(Path file, String method, int newestVersion) {
        ModelJson json = new ModelJson(file, method);
        double version = json.version();
        String found = json.root.has("method") ? json.text(json.get("method"), "method") : MOIS_NMF;
        if (!found.equals(method)) {
            throw new InputException("`modelFile` " + file + " is a model of " + found + ", not of " + method
                    + ". Apply it with " + found + ", or give a model that " + method + " saved.");
        }
        if (version > newestVersion) {
            throw new InputException("`modelFile` " + file + " has format version " + json.get("formatVersion")
                    + ", and this SNAP-NMF reads up to " + newestVersion + ". Install a newer SNAP-NMF.");
        }
        return json;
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

    public double version() {
        return number(get("formatVersion"), "formatVersion", 1, Double.MAX_VALUE);
    }

    /** An entry of the top level, or null. */
    public JsonElement get(String name) {
        return root.get(name);
    }

    /** The names under {@code bands}. */
    public List<String> bands(int fewest) {
        List<String> bands = new ArrayList<>();
        for (JsonElement band : list(get("bands"), "bands", fewest, Limits.MAX_BANDS)) {
            bands.add(text(band, "bands"));
        }
        return bands;
    }

    public JsonObject object(JsonElement element, String name) {
        if (element instanceof JsonObject object) {
            return object;
        }
        throw damaged(name + " is missing or is not an object");
    }

    /** A list of exactly {@code count} numbers from {@code min} to {@code max}. */
    public double[] numbers(JsonElement element, String name, int count, double min, double max) {
        JsonArray list = list(element, name, count, count);
        double[] numbers = new double[count];
        for (int i = 0; i < count; i++) {
            numbers[i] = number(list.get(i), "a value of " + name, min, max);
        }
        return numbers;
    }

    public <E extends Enum<E>> E choice(JsonElement element, String name, E[] choices) {
        String word = text(element, name);
        try {
            return Choices.parse(name, word, choices);
        } catch (InputException e) {
            throw damaged(name + " \"" + word + "\" is unknown");
        }
    }

    public JsonArray list(JsonElement element, String name, int min, int max) {
        if (element instanceof JsonArray array && array.size() >= min && array.size() <= max) {
            return array;
        }
        throw damaged(name + " is not a list of " + (min == max ? "" : min + " to ") + max + " entries");
    }

    public String text(JsonElement element, String name) {
        if (element instanceof JsonPrimitive value && value.isString()) {
            return value.getAsString();
        }
        throw damaged(name + " is missing or is not text");
    }

    public boolean flag(JsonElement element, String name) {
        if (element instanceof JsonPrimitive value && value.isBoolean()) {
            return value.getAsBoolean();
        }
        throw damaged(name + " is neither true nor false");
    }

    public double number(JsonElement element, String name, double min, double max) {
        if (!(element instanceof JsonPrimitive value && value.isNumber())) {
            throw damaged(name + " is missing or is not a number");
        }
        double number = value.getAsDouble();
        if (!(number >= min && number <= max)) {
            throw damaged(name + " is " + number + ", which is out of range");
        }
        return number;
    }

    public InputException damaged(String cause) {
        return new InputException("`modelFile` " + file + " is damaged or is not a " + method + " model: " + cause
                + ". Give a file that `saveModelFile` wrote, or fit the model again.");
    }
}
