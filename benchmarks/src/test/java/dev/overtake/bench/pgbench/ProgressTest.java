package dev.overtake.bench.pgbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.overtake.bench.lab.BenchmarkFailure;
import org.junit.jupiter.api.Test;

class ProgressTest {
    private final Progress progress = Progress.parse("""
            pgbench (15.14, server 15.0)
            progress: 1.0 s, 10.5 tps, lat 0.512 ms stddev 0.300, 0 failed
            progress: 2.0 s, 100.0 tps, lat 0.401 ms stddev 0.211, 0 failed
            progress: 5.0 s, 200.0 tps, lat 0.398 ms stddev 0.190, 0 failed
            progress: 6.0 s, 0.0 tps, lat 0.000 ms stddev 0.000, 0 failed
            tps = 118.416667 (without initial connection time)
            """);

    @Test
    void readsOnlyTheProgressLines() {
        assertThat(progress.lines()).hasSize(4).startsWith(new Progress.Line(1, 10.5));
    }

    @Test
    void leavesOutWhatLiesOutsideTheWindow() {
        assertThat(progress.tps(1, 2)).isEqualTo(100);
        assertThat(progress.tps(1, 3)).isEqualTo(150);
    }

    @Test
    void weighsLinesByTheTimeTheyCoverAndCountsStalls() {
        assertThat(progress.tps(1, 6)).isEqualTo(140);
    }

    @Test
    void refusesAWindowWithoutTransactions() {
        assertThatThrownBy(() -> progress.tps(5, 9)).isInstanceOf(BenchmarkFailure.class);
    }
}
