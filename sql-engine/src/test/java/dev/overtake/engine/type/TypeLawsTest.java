package dev.overtake.engine.type;

import static org.assertj.core.api.Assertions.assertThat;

import dev.overtake.engine.type.datetime.DateTimeText;
import dev.overtake.engine.type.datetime.Dates;
import dev.overtake.engine.type.datetime.Timestamps;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.UUID;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** What indexes, hash joins, rows and the wire rely on, for every type. */
class TypeLawsTest {
    private final FakeSession session = FakeSession.in("Europe/Amsterdam");

    record Pair(Type type, String left, String right) {}

    @Property(seed = "1", tries = 5000)
    void keysAndHashesAgreeWithTheOrder(@ForAll("pairs") Pair pair) {
        Type type = pair.type();
        Values values = parse(pair);
        int order = Integer.signum(type.compare(values, 0, values, 1));
        byte[] left = key(type, values, 0);
        byte[] right = key(type, values, 1);
        assertThat(Integer.signum(Arrays.compareUnsigned(left, right))).isEqualTo(order);
        if (order == 0) {
            assertThat(type.hash(values, 0)).isEqualTo(type.hash(values, 1));
        } else {
            assertThat(Arrays.mismatch(left, right)).isLessThan(Math.min(left.length, right.length));
        }
    }

    @Property(seed = "2", tries = 3000)
    void everyFormReadsBack(@ForAll("pairs") Pair pair) {
        Type type = pair.type();
        Values values = parse(pair);
        Text text = type.toText(values, 0, session);
        var out = new ByteSink();
        out.putByte(-1);

        type.store(values, 0, out);
        assertThat(type.storedWidth()).isIn(Type.VARIABLE, out.size() - 1);
        type.load(out.array(), 1, out.size() - 1, values, 1);
        assertThat(type.toText(values, 1, session)).isEqualTo(text);

        out.truncate(1);
        type.send(values, 0, out);
        type.receive(out.array(), 1, out.size() - 1, values, 1);
        assertThat(type.toText(values, 1, session)).isEqualTo(text);

        type.parse(text, session, values, 1);
        assertThat(type.compare(values, 0, values, 1)).isZero();
    }

    @Provide
    Arbitrary<Pair> pairs() {
        Arbitrary<String> special = Arbitraries.of("NaN", "Infinity", "-Infinity", "0", "-0.0");
        Arbitrary<String> decimals = Combinators.combine(
                        Arbitraries.of("", "-"),
                        Arbitraries.strings().withChars("0019").ofMinLength(1).ofMaxLength(24),
                        Arbitraries.integers().between(-22, 8))
                .as((sign, digits, exponent) -> sign + digits + "e" + exponent);
        Arbitrary<String> ones = Arbitraries.integers().between(0, 30).map(zeros -> "1." + "0".repeat(zeros));
        Arbitrary<String> numbers = Arbitraries.oneOf(special, decimals, decimals, ones);
        Arbitrary<String> strings = Arbitraries.strings().withChars(" \tab€").ofMaxLength(4);
        Arbitrary<Long> small = Arbitraries.longs().between(-40, 40);
        return Arbitraries.oneOf(
                of(Types.BOOL, Arbitraries.of("t", "f")),
                of(Types.INT2, Arbitraries.shorts()),
                of(Types.INT8, Arbitraries.longs()),
                of(Types.OID, Arbitraries.integers()),
                of(Types.FLOAT4, numbers),
                of(Types.FLOAT8, numbers),
                of(Types.NUMERIC, numbers),
                of(Types.TEXT, strings),
                of(Types.BPCHAR, strings),
                of(
                        Types.BYTEA,
                        Arbitraries.of("00", "01", "ff").list().ofMaxSize(3).map(hex -> "\\x" + String.join("", hex))),
                of(Types.UUID, Combinators.combine(small, small).as(UUID::new)),
                of(
                        Types.DATE,
                        Arbitraries.longs()
                                .between(Dates.JULIAN_EPOCH, 1L << 30)
                                .map(DateTimeText::date)),
                of(Types.TIME, Arbitraries.longs().between(0, Timestamps.DAY).map(DateTimeText::time)),
                of(
                        Types.TIMESTAMPTZ,
                        Arbitraries.longs()
                                .between(-1L << 57, 1L << 62)
                                .map(instant -> DateTimeText.timestamp(instant, ZoneOffset.UTC))),
                of(
                        Types.INTERVAL,
                        Combinators.combine(small, small, small)
                                .as((months, days, hours) -> months + " mons " + days + " days " + hours + " hours")));
    }

    private static Arbitrary<Pair> of(Type type, Arbitrary<?> literals) {
        return Combinators.combine(literals, literals)
                .as((left, right) -> new Pair(type, left.toString(), right.toString()));
    }

    private Values parse(Pair pair) {
        var values = new Values(2);
        pair.type().parse(Text.of(pair.left()), session, values, 0);
        pair.type().parse(Text.of(pair.right()), session, values, 1);
        return values;
    }

    private static byte[] key(Type type, Values values, int slot) {
        var out = new ByteSink();
        type.encodeKey(values, slot, out);
        return out.toByteArray();
    }
}
