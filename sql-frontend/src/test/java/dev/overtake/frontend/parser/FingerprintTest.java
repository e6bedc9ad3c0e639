package dev.overtake.frontend.parser;

import static org.assertj.core.api.Assertions.assertThat;

import dev.overtake.engine.error.SqlException;
import dev.overtake.frontend.parser.Fingerprint.Kind;
import dev.overtake.frontend.parser.Fingerprint.Literal;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class FingerprintTest {
    private static final Pattern LITERAL_NODE = Pattern.compile("(?s)(?:Number|String)Literal\\[.*?, offset=(\\d+)]");

    @Test
    void findsLiteralsButNotTheirLookalikes() {
        assertThat(fingerprint("select -12, t1, $2, \"3\", /* 4 */ e'\\'', .5e1 -- '6'")
                        .literals())
                .containsExactly(
                        new Literal(8, Kind.INT4, "12"),
                        new Literal(33, Kind.STRING, "'"),
                        new Literal(40, Kind.NUMERIC, ".5e1"));
    }

    @Test
    void literalsOfOneKindShareAShape() {
        assertThat(shape("1, 'a', 1.5, 3000000000"))
                .isEqualTo(shape("002147483647, $$b$$, 99999999999999999999, 9223372036854775807"));
    }

    @Test
    void literalsWhoseTypesCanDifferDoNot() {
        assertThat(Stream.of("1", "2147483648", "2147483649", "9223372036854775808", "9223372036854775809", "'1'")
                        .map(FingerprintTest::shape))
                .doesNotHaveDuplicates();
    }

    @Test
    void aShapeCannotBeForged() {
        String shape = shape("1");
        assertThat(Fingerprint.ofStatements(shape)).isEmpty();
    }

    @Test
    void eachStatementOfAScriptHasTheShapeThatItHasAlone() {
        List<Fingerprint> script = Fingerprint.ofStatements("; /* ; */ select ';' ;; select 2 -- last");
        assertThat(script).extracting(Fingerprint::shape).containsExactly(shape("'a'"), shape("1"));
        assertThat(script.getLast().literals()).containsExactly(new Literal(31, Kind.INT4, "2"));
    }

    @Property(seed = "1", tries = 20_000)
    void literalsAreWhereTheTreeHasThem(@ForAll("fragments") List<String> fragments) {
        String sql = "select " + String.join("", fragments);
        String tree;
        try {
            tree = Parser.parse(sql).toString();
        } catch (SqlException _) {
            return;
        }
        assertThat(LITERAL_NODE.matcher(tree).results().map(node -> Integer.parseInt(node.group(1))))
                .containsExactlyInAnyOrderElementsOf(fingerprint(sql).literals().stream()
                        .map(Literal::offset)
                        .toList());
    }

    @Provide
    Arbitrary<List<String>> fragments() {
        return Arbitraries.of(
                        "1", ".", "e", "n", "u&", "'", "'a'", "\"", "\\", "$", "$$", "-", "+", "/*", "*/", ",", " ",
                        "\n")
                .list()
                .ofMaxSize(7);
    }

    private static Fingerprint fingerprint(String sql) {
        return Fingerprint.ofStatements(sql).getFirst();
    }

    private static String shape(String items) {
        return fingerprint("select " + items).shape();
    }
}
