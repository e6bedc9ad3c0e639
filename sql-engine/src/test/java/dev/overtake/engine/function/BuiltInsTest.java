package dev.overtake.engine.function;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import dev.overtake.engine.function.builtin.BuiltIns;
import dev.overtake.engine.function.string.StringBuilding;
import dev.overtake.engine.type.FakeSession;
import dev.overtake.engine.type.Text;
import dev.overtake.engine.type.Types;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BuiltInsTest {
    private final Functions functions = BuiltIns.functions();
    private final FakeSession session = FakeSession.in("Pacific/Auckland");
    private final Calls calls = new Calls(session);

    @Test
    void onlyComparisonsWithinAKeyFamilyCanUseAnIndex() {
        assertThat(functions.scalar("<", Types.INT2, Types.INT8).comparison()).isEqualTo(Comparison.LESS);
        assertThat(functions.scalar("=", Types.NAME, Types.TEXT).comparison()).isEqualTo(Comparison.EQUAL);
        assertThat(functions.scalar("=", Types.DATE, Types.TIMESTAMP).comparison())
                .isNull();
        assertThat(functions.scalar("+", Types.INT4, Types.INT4).comparison()).isNull();
    }

    @ParameterizedTest
    @CsvSource({
        "int4, numeric, IMPLICIT",
        "numeric, int4, ASSIGNMENT",
        "int4, bool, EXPLICIT",
        "date, varchar, ASSIGNMENT",
        "text, uuid, EXPLICIT",
        "unknown, interval, IMPLICIT",
        "int8, bool,",
        "date, time,"
    })
    void castsHavePostgresContexts(String source, String target, Cast.Context context) {
        Cast cast = functions.cast(Types.byName(source), Types.byName(target));
        assertThat(cast == null ? null : cast.context()).isEqualTo(context);
    }

    @Test
    void aMethodThatDoesNotFitItsSignatureIsRejected() {
        assertThatThrownBy(() -> functions.withFamilies(List.of(Misdeclared.class)))
                .hasMessageContaining("cannot serve as");
    }

    @Test
    void likeDoesNotBacktrackExponentially() {
        assertThat(calls.evaluate("~~(text,text)", List.of("a".repeat(5000), "%a".repeat(100) + "b")))
                .isEqualTo("f");
    }

    @ParameterizedTest
    @CsvSource({"'~~(text,text)', %aaab", "'strpos(text,text)', aaab"})
    void aLongSearchCanBeCancelled(String signature, String pattern) {
        session.coroutine().interrupt(new SqlException(SqlState.QUERY_CANCELED, "canceled"));
        assertThat(calls.evaluate(signature, List.of("a".repeat(5000), pattern)))
                .isEqualTo("ERROR 57014");
    }

    @Test
    void hugeResultsAreRefusedBeforeTheyAreBuilt() {
        assertThat(calls.evaluate("repeat(text,int4)", List.of("abc", "2000000000")))
                .isEqualTo("ERROR 54000");
        assertThat(calls.evaluate("lpad(text,int4)", List.of("abc", "2000000000")))
                .isEqualTo("ERROR 54000");
        assertThat(calls.evaluate("^(numeric,numeric)", List.of("9", "2000000000")))
                .isEqualTo("ERROR 22003");
    }

    @Test
    void relativeDatesFollowTheSessionsZone() {
        assertThat(calls.evaluate("::date(text)", List.of("today"))).isEqualTo("2024-03-16");
        assertThat(calls.evaluate("::timestamp(text)", List.of("yesterday 10:00")))
                .isEqualTo("2024-03-15 10:00:00");
        assertThat(calls.evaluate("::timestamptz(text)", List.of("now"))).isEqualTo("2024-03-16 01:00:00+13");
    }

    @Test
    void settingsAreReadAndWritten() {
        assertThat(calls.evaluate("current_setting(text)", List.of("a.b"))).isEqualTo("ERROR 42704");
        assertThat(calls.evaluate("current_setting(text,bool)", List.of("a.b", "t")))
                .isEqualTo("NULL");
        assertThat(calls.evaluate("set_config(text,text,bool)", List.of("a.b", "c", "f")))
                .isEqualTo("c");
    }

    @Test
    void concatenationSkipsNulls() {
        Text[] parts = {null, Text.of("a"), null, Text.EMPTY, Text.of("b")};
        assertThat(StringBuilding.concat(parts)).hasToString("ab");
        assertThat(StringBuilding.concatWithSeparator(Text.of(","), parts)).hasToString("a,,b");
        assertThat(StringBuilding.concatWithSeparator(null, parts)).isNull();
    }

    public static final class Misdeclared {
        private Misdeclared() {}

        @SqlFunction("half(float8) float8")
        public static double half(long value) {
            return value / 2.0;
        }
    }
}
