package org.snapnmf.bench.experiments;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ScoresTest {

    @Test
    void aLeadCountsOnlyIfItIsSteadyAndLargeEnough() {
        Scores scores = new Scores();
        add(scores, "ours", 0.5, 0.7, 0.6);
        add(scores, "lower", 0.48, 0.68, 0.58);
        add(scores, "unsteady", 0.1, 0.1, 0.61);
        add(scores, "close", 0.499, 0.699, 0.599);
        add(scores, "higher", 0.52, 0.72, 0.62);

        assertThat(scores.byScore("ours", "m", rival -> true))
                .isEqualTo(new Scores.Comparison("0.60", "0.62, higher", "lose"));
        assertThat(scores.byError("ours", "m", "higher"::equals).verdict()).isEqualTo("win");
        assertThat(scores.byScore("ours", "m", "lower"::equals).verdict()).isEqualTo("win");
        assertThat(scores.byScore("ours", "m", "unsteady"::equals).verdict()).isEqualTo("tie");
        assertThat(scores.byScore("ours", "m", "close"::equals).verdict()).isEqualTo("tie");
    }

    private static void add(Scores scores, String method, double... values) {
        for (double value : values) {
            scores.add(method, "m", value);
        }
    }
}
