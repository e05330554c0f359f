package org.snapnmf.bench.experiments;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Puts into words how one method stands against others that were run on the same seeds. */
final class Standing {

    /** The rule of {@link #against}, for the page. */
    static final String RULE = "A method is called ahead or behind only if it is so for every seed and by more than 1%"
            + " on average; otherwise the two are called level.";

    private static final double MARGIN = 0.01;

    private enum Verdict {
        BEHIND("behind"),
        LEVEL("level with"),
        AHEAD("ahead of");

        private final String words;

        Verdict(String words) {
            this.words = words;
        }
    }

    private final double[] own;
    private final int sign;
    private final Map<Verdict, List<String>> rivals = new EnumMap<>(Verdict.class);

    private Standing(double[] own, int sign) {
        this.own = own.clone();
        this.sign = sign;
    }

    /** Starts from our score for each seed, where higher is better. */
    static Standing ofScores(double[] own) {
        return new Standing(own, 1);
    }

    /** Starts from our error for each seed, where lower is better. */
    static Standing ofErrors(double[] own) {
        return new Standing(own, -1);
    }

    Standing against(String rival, double[] theirs) {
        double[] leads = IntStream.range(0, own.length)
                .mapToDouble(seed -> sign * (own[seed] - theirs[seed]))
                .toArray();
        Verdict verdict = Verdict.LEVEL;
        if (Math.abs(Arrays.stream(leads).sum())
                > MARGIN * Math.abs(Arrays.stream(own).sum())) {
            if (Arrays.stream(leads).allMatch(lead -> lead > 0)) {
                verdict = Verdict.AHEAD;
            } else if (Arrays.stream(leads).allMatch(lead -> lead < 0)) {
                verdict = Verdict.BEHIND;
            }
        }
        rivals.computeIfAbsent(verdict, key -> new ArrayList<>()).add(rival);
        return this;
    }

    /** Such as "behind A and B; ahead of the rest". What we lose is always named. */
    String words() {
        List<String> clauses = new ArrayList<>();
        rivals.forEach((verdict, names) -> {
            boolean last = clauses.size() == rivals.size() - 1;
            boolean summed = last && verdict != Verdict.BEHIND && names.size() > 2;
            clauses.add(verdict.words + " " + (!summed ? list(names) : clauses.isEmpty() ? "all others" : "the rest"));
        });
        return String.join("; ", clauses);
    }

    private static String list(List<String> names) {
        int last = names.size() - 1;
        return last == 0 ? names.get(0) : String.join(", ", names.subList(0, last)) + " and " + names.get(last);
    }
}
