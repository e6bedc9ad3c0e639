package dev.overtake.bench.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class SamplesTest {
    @Test
    void theMedianIsTheMiddleOrTheMeanOfTheMiddleTwo() {
        assertThat(samples(7).median()).isEqualTo(7);
        assertThat(samples(900, 1, 5).median()).isEqualTo(5);
        assertThat(samples(8, 900, 1, 5).median()).isEqualTo(6.5);
    }

    @Test
    void theSpreadIsRelativeToTheMedian() {
        assertThat(samples(110, 85, 100).spread()).isEqualTo(0.25);
    }

    private static Samples samples(double... values) {
        Samples samples = new Samples();
        Arrays.stream(values).forEach(samples::add);
        return samples;
    }
}
