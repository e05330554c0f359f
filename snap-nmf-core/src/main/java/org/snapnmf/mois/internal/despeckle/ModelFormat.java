package org.snapnmf.mois.internal.despeckle;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import org.snapnmf.method.internal.ModelJson;
import org.snapnmf.mois.internal.despeckle.filter.GroupModel;
import org.snapnmf.mois.internal.despeckle.filter.Speckle;

/** A {@link DespeckleModel} as a JSON object, whose entries have the names of the records' components. */
final class ModelFormat {

    private static final double TINY = 1e-12;
    private static final double HUGE = 1e6;
    private static final int MAX_LAGS = 16;

    private ModelFormat() {}

    static JsonObject write(DespeckleModel model) {
        JsonObject root = new JsonObject();
        root.addProperty("strength", model.strength());
        root.addProperty("keepTargets", model.keepTargets());
        root.addProperty("looksGiven", model.looksGiven());
        JsonArray groups = new JsonArray();
        for (GroupModel group : model.groups()) {
            Speckle speckle = group.speckle();
            JsonObject entry = new JsonObject();
            entry.addProperty("looks", speckle.looks());
            entry.addProperty("variance", speckle.variance());
            entry.add("correlationX", ModelJson.array(speckle.correlationX()));
            entry.add("correlationY", ModelJson.array(speckle.correlationY()));
            entry.add("targetRatios", ModelJson.array(speckle.targetRatios()));
            entry.addProperty("heavyTails", speckle.heavyTails());
            entry.addProperty("noiseFloor", group.noiseFloor());
            entry.add("levels", ModelJson.array(group.levels()));
            entry.add("spreads", ModelJson.array(group.spreads()));
            entry.add("axes", ModelJson.array(group.axes()));
            entry.add("sceneVariances", ModelJson.array(group.sceneVariances()));
            entry.add("localVariances", ModelJson.array(group.localVariances()));
            entry.addProperty("backgroundWeight", group.backgroundWeight());
            groups.add(entry);
        }
        root.add("groups", groups);
        return root;
    }

    static DespeckleModel read(ModelJson file, JsonElement element, int bands) {
        JsonObject root = file.object(element, "despeckle");
        List<GroupModel> groups = new ArrayList<>();
        for (JsonElement group : file.list(root.get("groups"), "groups", 1, bands)) {
            groups.add(group(file, file.object(group, "an entry of groups")));
        }
        if (groups.stream().mapToInt(GroupModel::bands).sum() != bands) {
            throw file.damaged("the groups do not hold " + bands + " bands");
        }
        return new DespeckleModel(
                groups,
                file.number(
                        root.get("strength"),
                        "strength",
                        DespeckleSettings.MIN_STRENGTH,
                        DespeckleSettings.MAX_STRENGTH),
                file.flag(root.get("keepTargets"), "keepTargets"),
                file.flag(root.get("looksGiven"), "looksGiven"));
    }

    private static GroupModel group(ModelJson file, JsonObject entry) {
        int bands = file.list(entry.get("levels"), "levels", 1, GroupModel.MAX_BANDS)
                .size();
        return new GroupModel(
                file.number(entry.get("noiseFloor"), "noiseFloor", 0, Float.MAX_VALUE),
                file.numbers(entry.get("levels"), "levels", bands, Float.MIN_VALUE, Float.MAX_VALUE),
                file.numbers(entry.get("spreads"), "spreads", bands, 0.1, 10),
                axes(file, entry, bands),
                file.numbers(entry.get("sceneVariances"), "sceneVariances", bands, TINY, HUGE),
                file.numbers(entry.get("localVariances"), "localVariances", bands, TINY, HUGE),
                file.number(entry.get("backgroundWeight"), "backgroundWeight", 0, 1),
                new Speckle(
                        file.number(entry.get("looks"), "looks", TINY, 1 / TINY),
                        file.number(entry.get("variance"), "variance", TINY, HUGE),
                        correlation(file, entry, "correlationX"),
                        correlation(file, entry, "correlationY"),
                        file.numbers(entry.get("targetRatios"), "targetRatios", bands, 1, HUGE),
                        file.flag(entry.get("heavyTails"), "heavyTails")));
    }

    private static double[][] axes(ModelJson file, JsonObject entry, int bands) {
        JsonArray rows = file.list(entry.get("axes"), "axes", bands, bands);
        double[][] axes = new double[bands][];
        for (int a = 0; a < bands; a++) {
            axes[a] = file.numbers(rows.get(a), "axes", bands, -2, 2);
            for (int b = 0; b <= a; b++) {
                double product = 0;
                for (int band = 0; band < bands; band++) {
                    product += axes[a][band] * axes[b][band];
                }
                if (Math.abs(product - (a == b ? 1 : 0)) > 1e-6) {
                    throw file.damaged("the axes are not orthonormal");
                }
            }
        }
        return axes;
    }

    private static double[] correlation(ModelJson file, JsonObject entry, String name) {
        return file.numbers(
                entry.get(name),
                name,
                file.list(entry.get(name), name, 0, MAX_LAGS).size(),
                0,
                1);
    }
}
