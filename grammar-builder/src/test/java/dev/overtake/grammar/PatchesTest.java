package dev.overtake.grammar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;

class PatchesTest {
    private final CalciteTemplate template = new CalciteTemplate("""
            void Pair() : {} { <LEFT>
                <RIGHT> { done(); } <RIGHT> }
            void Other() : {} { <LEFT> }
            """);

    @Test
    void takesOnlyTheNamedProductions() {
        assertThat(Patches.apply("# why\ntake Other\n", template)).isEqualTo("void Other() : {} { <LEFT> }");
    }

    @Test
    void anchorsSpanLinesAndReplacementsCanQuoteThem() {
        String patched = Patches.apply("take Pair\n- <LEFT> ... }\n- <RIGHT>\n+ [ @@ ]\n", template);
        assertThat(patched).isEqualToIgnoringWhitespace("void Pair() : {} { [ <RIGHT> ] }");
    }

    @Test
    void anEditEverywhereReachesEveryProduction() {
        String patched = Patches.apply("take Pair\ntake Other\neverywhere\n- <LEFT>\n+ <UP>\n", template);
        assertThat(patched).doesNotContain("<LEFT>").contains("<UP>");
    }

    @Test
    void failsUnlessAnAnchorIsFoundExactlyOnce() {
        assertFails("take Pair\n- <MIDDLE>\n", "matches 0 times in Pair");
        assertFails("take Pair\n- <RIGHT>\n", "matches 2 times in Pair");
        assertFails("take Pair\neverywhere\n- <MIDDLE>\n", "matches nowhere");
        assertFails("take Missing\n", "no production Missing");
        assertFails("take Pair\n+ <UP>\n", "not a directive");
    }

    private void assertFails(String patches, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Patches.apply(patches, template))
                .withMessageContaining(message);
    }
}
