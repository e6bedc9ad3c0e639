package dev.overtake.bench.memory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class MemoryGaugeTest {
    @Test
    void takesTheCollectorsFillersOffTheTotal() {
        assertThat(MemoryGauge.liveBytes("""
                4242:
                 num     #instances         #bytes  class name (module)
                -------------------------------------------------------
                   1:            50     3000000000  [B (java.base@25)
                   2:             3           4000  [Ljdk.internal.vm.FillerElement; (java.base@25)
                   3:             2             32  jdk.internal.vm.FillerObject (java.base@25)
                Total            55     3000004032
                """)).isEqualTo(3_000_000_000L);
    }

    @Test
    void quotesWhatIsNotAHistogram() {
        assertThatThrownBy(() -> MemoryGauge.liveBytes("No such process")).hasMessageContaining("No such process");
    }
}
