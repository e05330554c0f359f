package org.snapnmf.bench.experiments;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/** A stack to filter, and the measures that are taken of the result, by their columns in the table. */
record Trial(Cube stack, Map<String, ToDoubleFunction<Cube>> measures) {

    static Trial of(String column, Cube stack, ToDoubleFunction<Cube> measure) {
        return new Trial(stack, Map.of(column, measure));
    }

    /** Gives every trial to every filter. Trials of one column count as its seeds. */
    static Scores run(List<Trial> all, List<Despeckler> filters) {
        Scores scores = new Scores();
        for (Despeckler filter : filters) {
            Set<Set<String>> seen = new HashSet<>();
            List<Trial> trials = all.stream()
                    .filter(trial ->
                            seen.add(trial.measures.keySet()) || !filter.name().equals(Despeckler.MULOG))
                    .toList();
            List<Cube> results =
                    filter.filter().apply(trials.stream().map(Trial::stack).toList());
            for (int i = 0; i < results.size(); i++) {
                Cube result = results.get(i);
                trials.get(i)
                        .measures
                        .forEach((column, measure) -> scores.add(filter.name(), column, measure.applyAsDouble(result)));
            }
        }
        return scores;
    }
}
