package org.snapnmf.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class WorkersTest {

    @Test
    void everyTaskRunsOnceAlsoWhenNested() {
        int[] runs = new int[900];
        Workers workers = Workers.of(3);
        workers.forEach(30, i -> workers.forEach(30, j -> runs[30 * i + j]++));
        assertThat(runs).containsOnly(1);
    }

    @Test
    void aFailureIsThrownAsItIsAndStopsTheRest() {
        InputException failure = new InputException("cause and fix");
        AtomicInteger started = new AtomicInteger();
        assertThatThrownBy(() -> Workers.of(4).forEach(1000, i -> {
                    started.incrementAndGet();
                    throw failure;
                }))
                .isSameAs(failure);
        assertThat(started.get()).isBetween(1, 4);
    }
}
