package org.snapnmf.mois.internal.despeckle.filter;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class RowsTest {

    @Test
    void expAndLogAgreeWithTheLibrary() {
        int n = 1001;
        float[] powers = new float[n];
        for (int i = 0; i < n; i++) {
            powers[i] = (i - 500) / 25f;
        }
        Rows math = new Rows(n);
        float[] values = new float[n];
        math.exp(values, powers);
        float[] logs = values.clone();
        math.log(logs, 2, new float[n]);

        for (int i = 0; i < n; i++) {
            assertEquals(1, values[i] / Math.exp(powers[i]), 2e-5);
            assertEquals(2 * Math.log(values[i]), logs[i], 1e-5);
        }
    }
}
