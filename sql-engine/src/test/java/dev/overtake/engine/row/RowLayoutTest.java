package dev.overtake.engine.row;

import static org.assertj.core.api.Assertions.assertThat;

import dev.overtake.engine.type.ByteSink;
import dev.overtake.engine.type.Text;
import dev.overtake.engine.type.Type;
import dev.overtake.engine.type.Types;
import dev.overtake.engine.type.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RowLayoutTest {
    private static final List<Type> TYPES = List.of(Types.INT2, Types.INT4, Types.INT8, Types.TEXT, Types.TEXT);

    private final ByteSink scratch = new ByteSink();

    @Test
    void anAccountTakesAHundredBytes() {
        var layout = new RowLayout(List.of(Types.INT4, Types.INT4, Types.INT4, Types.BPCHAR));
        assertThat(write(layout, 1L, 1L, 0L, " ".repeat(84))).hasSize(100);
    }

    @Test
    void offsetsWidenWithTheRow() {
        var layout = new RowLayout(List.of(Types.TEXT, Types.INT4, Types.TEXT, Types.TEXT));
        for (int limit : new int[] {1 << 8, 1 << 16}) {
            for (int length = limit - 24; length <= limit; length++) {
                Object[] row = {"", 7L, "x".repeat(length), "end"};
                assertThat(read(layout, write(layout, row))).containsExactly(row);
            }
        }
    }

    @Test
    void rowsOlderThanAColumnHaveItsFirstDefault() {
        var first = new RowLayout(List.of(Types.TEXT));
        RowLayout last = first.withColumn(Types.TEXT, values("old"), 0)
                .withColumn(Types.INT4)
                .withColumn(Types.INT8, values(9L), 0);
        assertThat(read(last, write(first, "a"))).containsExactly("a", "old", null, 9L);
        assertThat(read(last, write(last, "b", null, 1L, null))).containsExactly("b", null, 1L, null);
    }

    @Test
    void anyLayoutReadsAndUpdatesRowsOfAnyAge() {
        var random = new Random(1);
        for (int round = 0; round < 300; round++) {
            List<RowLayout> ages = new ArrayList<>(List.of(new RowLayout(List.of())));
            var absent = new Object[random.nextInt(20)];
            for (int column = 0; column < absent.length; column++) {
                Type type = TYPES.get(random.nextInt(TYPES.size()));
                absent[column] = any(type, random);
                ages.add(ages.getLast().withColumn(type, values(absent[column]), 0));
            }
            RowLayout latest = ages.getLast();
            RowLayout writer = random.nextBoolean() ? latest : ages.get(random.nextInt(ages.size()));
            Object[] written =
                    writer.types().stream().map(type -> any(type, random)).toArray();
            Object[] expected = absent.clone();
            System.arraycopy(written, 0, expected, 0, written.length);
            byte[] row = write(writer, written);
            for (RowLayout reader : ages) {
                assertThat(read(reader, row)).containsExactly(Arrays.copyOf(expected, reader.columnCount()));
            }

            int[] slots = new int[expected.length];
            for (int column = 0; column < slots.length; column++) {
                slots[column] = random.nextInt(5) == 0 ? column : RowLayout.NO_SLOT;
                expected[column] = slots[column] == column ? any(latest.type(column), random) : expected[column];
            }
            byte[] before = row.clone();
            assertThat(read(latest, latest.update(row, values(expected), slots, scratch)))
                    .containsExactly(expected);
            assertThat(row).isEqualTo(before);
        }
    }

    @Test
    void keysSortAsTheirColumnsSay() {
        var layout = new RowLayout(List.of(Types.TEXT, Types.INT4));
        var keys = new KeyLayout(layout, List.of(new KeyColumn(0, true, false), new KeyColumn(1, false, true)), true);
        Object[][] inOrder = {{"ab", 0L}, {"a", null}, {"a", -1L}, {"a", 1L}, {"", 0L}, {null, null}, {null, 0L}};
        assertThat(Arrays.stream(inOrder)
                        .map(row -> keys.keyOf(write(layout, row)))
                        .toList())
                .isSortedAccordingTo(Arrays::compareUnsigned);

        var prefix = new ByteSink();
        keys.append(0, values("a"), 0, prefix);
        assertThat(keys.keyOf(write(layout, "a", 1L))).startsWith(prefix.toByteArray());
        assertThat(keys.mustBeUnique(write(layout, "a", 1L))).isTrue();
        assertThat(keys.mustBeUnique(write(layout, "a", null))).isFalse();
    }

    private static Object any(Type type, Random random) {
        if (random.nextInt(4) == 0) {
            return null;
        }
        return type.isWord() ? (Object) (long) (short) random.nextInt() : "é".repeat(random.nextInt(40));
    }

    private byte[] write(RowLayout layout, Object... row) {
        return layout.write(values(row), IntStream.range(0, row.length).toArray(), scratch);
    }

    private static Values values(Object... row) {
        var values = new Values(row.length);
        for (int slot = 0; slot < row.length; slot++) {
            switch (row[slot]) {
                case null -> values.setNull(slot);
                case Long word -> values.setWord(slot, word);
                default -> values.setObject(slot, Text.of(row[slot].toString()));
            }
        }
        return values;
    }

    private static Object[] read(RowLayout layout, byte[] row) {
        var result = new Object[layout.columnCount()];
        var value = new Values(1);
        for (int column = 0; column < result.length; column++) {
            layout.read(row, column, value, 0);
            if (!value.isNull(0)) {
                result[column] = layout.type(column).isWord()
                        ? (Object) value.word(0)
                        : value.text(0).toString();
            }
        }
        return result;
    }
}
