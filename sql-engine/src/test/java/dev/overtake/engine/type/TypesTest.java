package dev.overtake.engine.type;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.type.datetime.Timestamps;
import dev.overtake.engine.type.number.FloatFormat;
import java.util.HexFormat;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypesTest {
    private final FakeSession session = FakeSession.in("UTC");
    private final Values values = new Values(1);

    @ParameterizedTest
    @CsvSource({
        "numeric, 12345.678, 0003000100000003000109291a7c",
        "numeric, -0.00010, 0001ffff400000050001",
        "numeric, 0.00, 0000000000000002",
        "numeric, 10000, 00010001000000000001",
        "float4, 1.5, 3fc00000",
        "date, 1999-12-31, ffffffff",
        "interval, 1 mon 2 days 3 us, 00000000000000030000000200000001"
    })
    void binaryFormsAreThoseOfPostgres(String name, String text, String hex) {
        Type type = Types.byName(name);
        type.parse(Text.of(text), session, values, 0);
        var out = new ByteSink();
        type.send(values, 0, out);
        assertThat(HexFormat.of().formatHex(out.toByteArray())).isEqualTo(hex);
    }

    @ParameterizedTest
    @CsvSource({
        "int4, 0001, 08P01",
        "int4, 0000000001, 22P03",
        "numeric, 0001, 08P01",
        "numeric, 00010000000000002710, 22P03",
        "numeric, 0000000012340000, 22P03",
        "time, ffffffffffffffff, 22008",
        "date, 7ffffffe, 22008",
        "text, 6100, 22021",
        "text, c080, 22021",
        "text, eda080, 22021",
        "text, f4908080, 22021",
        "text, e282, 22021",
        "text, 80, 22021",
        "jsonb, 01, 0A000"
    })
    void badBinaryInputIsRefused(String name, String hex, String state) {
        byte[] bytes = HexFormat.of().parseHex(hex);
        assertFails(state, () -> Types.byName(name).receive(bytes, 0, bytes.length, values, 0));
    }

    @Test
    void anAssignmentCutsOffOnlySpaces() {
        int typmod = Types.VARCHAR.typmod(List.of(2));
        values.setObject(0, Text.of("é€   "));
        Types.VARCHAR.enforce(values, 0, typmod, false);
        assertThat(values.text(0)).hasToString("é€");

        values.setObject(0, Text.of("abc"));
        assertThatThrownBy(() -> Types.VARCHAR.enforce(values, 0, typmod, false))
                .hasMessage("value too long for type character varying(2)");
    }

    @Test
    void typmodsAreEncodedAsClientsExpect() {
        assertThat(Types.NUMERIC.typmod(List.of(10, 2))).isEqualTo(655_366);
        assertThat(Types.NUMERIC.sqlName(Types.NUMERIC.typmod(List.of(3, -2)))).isEqualTo("numeric(3,-2)");
        assertThat(Types.TIMESTAMPTZ.sqlName(3)).isEqualTo("timestamp(3) with time zone");
        assertFails("22023", () -> Types.BPCHAR.typmod(List.of(0)));
        assertFails("42601", () -> Types.TEXT.typmod(List.of(1)));
    }

    @Test
    void typesThatAreNotSupportedAreStillKnown() {
        assertThat(Types.byOid(1007)).isSameAs(Types.byName("_int4")).hasToString("integer[]");
        assertThat(Types.byName("jsonb").isSupported()).isFalse();
        assertThat(Types.byName("jsonc")).isNull();
    }

    @ParameterizedTest
    @CsvSource({
        "0.30000000000000004, 1, 0.30000000000000004",
        "0.30000000000000004, 0, 0.3",
        "123456, -12, 1.23e+05",
        "25, -15, 2e+01"
    })
    void floatsFollowExtraFloatDigits(double value, int extraDigits, String text) {
        assertThat(FloatFormat.DOUBLE.format(value, extraDigits)).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource({
        "utc, UTC, 0",
        "Etc/UTC, Etc/UTC, 0",
        "asia/kolkata, Asia/Kolkata, 330",
        "GMT-02:00, GMT-02:00, 120",
        "+02:00, +02:00, -120",
        "2, <+02>-02, 120",
        "-3.5, <-03:30>+03:30, -210",
        "<+02>-02, <+02>-02, 120"
    })
    void zonesAreNamedAsPostgresNamesThem(String setting, String name, long minutesEast) {
        TimeZones.Zone zone = TimeZones.parse(setting);
        assertThat(zone.name()).isEqualTo(name);
        assertThat(Timestamps.offsetAt(0, zone.zone())).isEqualTo(minutesEast * Timestamps.MINUTE);
    }

    @Test
    void anUnknownZoneIsRefused() {
        assertFails("22023", () -> TimeZones.parse("Mars/Olympus"));
    }

    private static void assertFails(String state, ThrowingCallable action) {
        assertThatThrownBy(action)
                .isInstanceOfSatisfying(
                        SqlException.class,
                        error -> assertThat(error.state().code()).isEqualTo(state));
    }
}
