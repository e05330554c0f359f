package org.snapnmf.bench.experiments;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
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

        assertThat(scores.standingByScore("ours", "m"))
                .isEqualTo("behind higher; level with unsteady and close; ahead of lower");
        assertThat(scores.standingByError("ours", "m"))
                .isEqualTo("behind lower; level with unsteady and close; ahead of higher");
    }

    @Test
    void winsMayBeSummedUpButLossesAreNamed() {
        Scores scores = new Scores();
        add(scores, "ours", 9);
        List.of("a", "b", "c").forEach(rival -> add(scores, rival, 1));

        assertThat(scores.standingByScore("ours", "m")).isEqualTo("ahead of all others");
        assertThat(scores.standingByError("ours", "m")).isEqualTo("behind a, b and c");
    }

    private static void add(Scores scores, String method, double... values) {
        for (double value : values) {
            scores.add(method, "m", value);
        }
    }
}
