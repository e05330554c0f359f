package org.snapnmf.mois.internal.change;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.snapnmf.method.internal.ModelJson;
import org.snapnmf.mois.internal.change.scan.Runs;
import org.snapnmf.mois.internal.change.scan.Significance;
import org.snapnmf.mois.internal.change.scan.Track;
import org.snapnmf.mois.internal.change.scan.TrackNoise;
import org.snapnmf.run.Limits;

/** A {@link ChangeModel} as JSON. Bands and dates count from 0. */
final class ChangeModelFile {

    private static final String METHOD = "MoIS-Change";
    private static final int VERSION = 1;
    private static final double SMALLEST = 1e-30;
    private static final double LARGEST = 1e6;

    private final ModelJson json;

    private ChangeModelFile(ModelJson json) {
        this.json = json;
    }

    static void write(ChangeModel model, Path file) {
        JsonObject root = ModelJson.start(METHOD, VERSION);
        root.addProperty("baseline", model.baseline().toString());
        root.add("bands", ModelJson.array(model.bands()));
        root.add("dates", ModelJson.array(model.dates()));
        JsonArray tracks = new JsonArray();
        for (int k = 0; k < model.tracks().size(); k++) {
            tracks.add(toJson(model.tracks().get(k), model.noise().get(k)));
        }
        root.add("tracks", tracks);
        root.addProperty("stretch", model.stretch());
        root.add("significance", ModelJson.array(model.significance().table()));
        ModelJson.write(root, file);
    }

    /** Floats are written as the doubles that they equal, so that they are read back exactly. */
    private static JsonObject toJson(Track track, TrackNoise noise) {
        JsonObject object = new JsonObject();
        object.addProperty("name", track.name());
        object.add("bands", ModelJson.array(track.bands()));
        object.add("dates", ModelJson.array(track.dates()));
        object.add("gains", ModelJson.array(track.gains()));
        object.add("signatures", ModelJson.array(track.signatures()));
        object.add("narrowScales", toJson(noise.narrow()));
        object.add("wideScales", toJson(noise.wide()));
        object.add("broadScales", toJson(noise.broad()));
        object.addProperty("typicalNarrowScale", (double) noise.typicalNarrow());
        object.addProperty("typicalWideScale", (double) noise.typicalWide());
        object.addProperty("roughness", (double) noise.roughness());
        return object;
    }

    private static JsonElement toJson(float[] values) {
        return ModelJson.array(
                IntStream.range(0, values.length).mapToDouble(i -> values[i]).toArray());
    }

    static ChangeModel read(Path file) {
        return new ChangeModelFile(ModelJson.read(file, METHOD, VERSION)).model();
    }

    private ChangeModel model() {
        List<String> bands = json.bands(2);
        List<String> dates = new ArrayList<>();
        json.list(json.get("dates"), "dates", 2, bands.size()).forEach(date -> dates.add(json.text(date, "dates")));
        int runs = new Runs(dates.size()).count();
        List<Track> tracks = new ArrayList<>();
        List<TrackNoise> noise = new ArrayList<>();
        for (JsonElement element : json.list(json.get("tracks"), "tracks", 1, bands.size() / 2)) {
            JsonObject track = json.object(element, "a track");
            tracks.add(track(track, bands.size(), dates.size()));
            noise.add(new TrackNoise(
                    scales(track, "narrowScales", runs),
                    scales(track, "wideScales", runs),
                    scales(track, "broadScales", runs),
                    scale(track, "typicalNarrowScale"),
                    scale(track, "typicalWideScale"),
                    scale(track, "roughness")));
        }
        double[] table =
                json.numbers(json.get("significance"), "significance", Significance.ENTRIES, 0, Significance.HIGHEST);
        if (table[0] != 0 || IntStream.range(1, table.length).anyMatch(i -> table[i] < table[i - 1])) {
            throw json.damaged("significance does not rise from 0");
        }
        return new ChangeModel(
                json.choice(json.get("baseline"), "baseline", Baseline.values()),
                bands,
                dates,
                tracks,
                noise,
                new Significance(table),
                json.number(json.get("stretch"), "stretch", SMALLEST, LARGEST));
    }

    private Track track(JsonObject object, int bandCount, int dateCount) {
        int size =
                json.list(object.get("bands"), "a track's bands", 2, bandCount).size();
        int[] dates = indices(object, "dates", size, dateCount);
        if (IntStream.range(1, size).anyMatch(m -> dates[m] < dates[m - 1])) {
            throw json.damaged("a track's dates are out of order");
        }
        JsonArray rows = json.list(object.get("signatures"), "signatures", 0, Math.min(size - 1, Limits.MAX_RANK));
        double[][] signatures = new double[rows.size()][];
        Arrays.setAll(signatures, r -> json.numbers(rows.get(r), "signatures", size, SMALLEST, LARGEST));
        return new Track(
                json.text(object.get("name"), "a track's name"),
                indices(object, "bands", size, bandCount),
                dates,
                json.numbers(object.get("gains"), "gains", size, SMALLEST, LARGEST),
                signatures);
    }

    private int[] indices(JsonObject track, String name, int size, int count) {
        return Arrays.stream(json.numbers(track.get(name), "a track's " + name, size, 0, count - 1))
                .mapToInt(index -> (int) index)
                .toArray();
    }

    private float scale(JsonObject track, String name) {
        return (float) json.number(track.get(name), name, SMALLEST, LARGEST);
    }

    private float[] scales(JsonObject track, String name, int runs) {
        double[] values = json.numbers(track.get(name), name, runs, SMALLEST, LARGEST);
        float[] scales = new float[runs];
        for (int run = 0; run < runs; run++) {
            scales[run] = (float) values[run];
        }
        return scales;
    }
}
