package org.snapnmf.op.internal.cache;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CacheBudgetTest {

    @ParameterizedTest
    @CsvSource({"512, 1024, 8000, 256", "512, 1024, 200, 512", "300, 1024, 8000, 300", "20000, 32000, 80000, 20000"})
    void shrinksOnlyACacheThatWouldFillASmallHeap(long asked, long heap, long source, long expected) {
        assertThat(CacheBudget.capacity(asked << 20, heap << 20, source << 20)).isEqualTo(expected << 20);
    }
}
