package dev.overtake.engine.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RelationNameTest {
    @Test
    void foldsOnlyWhatIsNotQuoted() {
        assertThat(RelationName.parse("Ids")).isEqualTo(RelationName.of("ids"));
        assertThat(RelationName.parse(" PUBLIC . \"A.\"\"b\" ")).isEqualTo(new RelationName("public", "A.\"b"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "a b", "a.", ".a", "\"a", "\"a\"\"", "\"a\"b"})
    void refusesWhatIsNoName(String text) {
        assertThatThrownBy(() -> RelationName.parse(text)).hasMessage("invalid name syntax");
    }
}
