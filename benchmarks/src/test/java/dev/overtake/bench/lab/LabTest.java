package dev.overtake.bench.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class LabTest {
    @Test
    void leavesNothingBehind() throws Exception {
        Lab lab = Lab.open();
        Path folder = lab.newFolder();
        Child sleeper = lab.start("sleep", List.of("sleep", "600"), Map.of());
        lab.close();
        assertThat(sleeper.isAlive()).isFalse();
        assertThat(folder.getParent()).doesNotExist();
        assertThatThrownBy(() -> lab.run("true")).isInstanceOf(BenchmarkFailure.class);
    }

    @Test
    void quotesAProgramThatFails() throws Exception {
        try (Lab lab = Lab.open()) {
            assertThatThrownBy(() -> lab.run("sh", "-c", "echo no room >&2; exit 3"))
                    .hasMessage("sh failed with status 3\nno room");
        }
    }
}
