package dev.overtake.engine.ddl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class GeneratedNameTest {
    @Test
    void numbersTheLabelUntilTheNameIsFree() {
        var taken = List.of("t_a_b_key", "t_a_b_key1");
        assertThat(new GeneratedName("t", List.of("a", "b"), "key").choose(name -> !taken.contains(name)))
                .isEqualTo("t_a_b_key2");
    }

    @Test
    void shortensTheLongerPart() {
        assertThat(first("t".repeat(63), "id", "seq")).isEqualTo("t".repeat(56) + "_id_seq");
        assertThat(first("t", "c".repeat(63), "key")).isEqualTo("t_" + "c".repeat(57) + "_key");
        assertThat(first("t".repeat(63), "c".repeat(63), "check"))
                .isEqualTo("t".repeat(28) + "_" + "c".repeat(28) + "_check");
    }

    @Test
    void neverSplitsACharacter() {
        assertThat(first("é".repeat(31), "c", "key")).isEqualTo("é".repeat(28) + "_c_key");
    }

    private static String first(String table, String column, String label) {
        return new GeneratedName(table, List.of(column), label).choose(_ -> true);
    }
}
