package org.snapnmf.spark;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonParseException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

/**
 * The content of {@code run.json}: all that the bits of a folder's tiles depend on.
 *
 * @param settings the program's version, the command, its flags and each file that is read, as a message names them
 * @param model the digest of the model's text
 * @param alsoWritten the report and the copy of the model, which the same call may replace
 */
record RunRecord(int version, Map<String, String> settings, String model, List<String> alsoWritten) {

    static final int VERSION = 1;

    /** Empty for a text that is not a record of this version. */
    static Optional<RunRecord> parse(String json) {
        try {
            return Optional.ofNullable(new GsonBuilder().create().fromJson(json, RunRecord.class))
                    .filter(run -> run.version == VERSION
                            && run.settings != null
                            && run.model != null
                            && run.alsoWritten != null);
        } catch (JsonParseException e) {
            return Optional.empty();
        }
    }

    static String digest(String text) {
        return UUID.nameUUIDFromBytes(text.getBytes(StandardCharsets.UTF_8)).toString();
    }

    String json() {
        return new GsonBuilder()
                        .setPrettyPrinting()
                        .disableHtmlEscaping()
                        .create()
                        .toJson(this) + "\n";
    }

    /** Equal for runs whose tiles have the same bits. */
    String id() {
        return digest(settings + model);
    }

    /** The first setting that another run does not share, as a clause. */
    Optional<String> difference(Map<String, String> other) {
        Set<String> names = new LinkedHashSet<>(settings.keySet());
        names.addAll(other.keySet());
        return names.stream()
                .filter(name -> !shown(settings, name).equals(shown(other, name)))
                .findFirst()
                .map(name -> name + " was " + shown(settings, name) + ", and is now " + shown(other, name));
    }

    private static String shown(Map<String, String> settings, String name) {
        String value = settings.get(name);
        return value == null || value.isEmpty() || value.equals("[]") ? "not given" : value;
    }
}
