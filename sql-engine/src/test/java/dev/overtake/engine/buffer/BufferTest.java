package dev.overtake.engine.buffer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.overtake.coroutine.Coroutine;
import dev.overtake.engine.error.SqlState;
import dev.overtake.engine.scalar.Scalar.Slot;
import dev.overtake.engine.type.Text;
import dev.overtake.engine.type.Types;
import dev.overtake.engine.type.Values;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

final class BufferTest {
    private static final RowShape KEY_AND_NUMBER =
            new RowShape(List.of(new Slot(0, Types.TEXT), new Slot(1, Types.INT4)));

    private record Entry(String key, int number) {}

    private final Workspace workspace = new Workspace(Coroutine.onCurrentThread(), Long.MAX_VALUE);
    private final Values row = new Values(2);

    @Property(tries = 25, seed = "1")
    void sortsStablyAndKeepsTheFirstRows(
            @ForAll @IntRange(max = 30_000) int count,
            @ForAll @IntRange(min = 1, max = 30_000) int wanted,
            @ForAll boolean descending,
            @ForAll boolean nullsFirst) {
        var sorter = new Sorter(KEY_AND_NUMBER, List.of(new RowOrder.Direction(descending, nullsFirst)), workspace);
        sorter.reset(wanted);
        var random = new Random(count);
        var entries = new ArrayList<Entry>();
        for (int i = 0; i < count; i++) {
            // The keys differ on both sides of the eighth byte, where their abbreviations end.
            entries.add(new Entry(random.nextInt(50) == 0 ? null : "prefix" + random.nextInt(2000), i));
            sorter.add(fill(entries.getLast()));
        }
        Comparator<String> order = descending ? Comparator.reverseOrder() : Comparator.naturalOrder();
        entries.sort(Comparator.comparing(
                Entry::key, nullsFirst ? Comparator.nullsFirst(order) : Comparator.nullsLast(order)));

        var sorted = new ArrayList<Entry>();
        while (sorted.size() < wanted && sorter.next(row)) {
            sorted.add(new Entry(row.isNull(0) ? null : row.text(0).toString(), (int) row.word(1)));
        }
        assertThat(sorted).isEqualTo(entries.subList(0, Math.min(wanted, count)));
    }

    @Test
    void keysKeepTheirNumbersAsTheTableGrows() {
        var table = new KeyTable(KEY_AND_NUMBER, workspace);
        var numbers = new HashMap<Entry, Integer>();
        var random = new Random(1);
        for (int i = 0; i < 100_000; i++) {
            var entry = new Entry(random.nextInt(20) == 0 ? null : "k" + random.nextInt(200), random.nextInt(200));
            numbers.putIfAbsent(entry, numbers.size());
            assertThat(table.intern(fill(entry), new int[] {0, 1})).isEqualTo(numbers.get(entry));
        }
        assertThat(table.find(fill(new Entry("other", 0)), new int[] {0, 1})).isEqualTo(KeyTable.ABSENT);
    }

    @Test
    void aWorkspaceBoundsWhatIsHeldAtOnce() {
        var rows = new RowBuffer(KEY_AND_NUMBER, new Workspace(Coroutine.onCurrentThread(), 1 << 20));
        Runnable addMany = () -> IntStream.range(0, 15_000).forEach(i -> rows.add(fill(new Entry("key", i))));
        addMany.run();
        rows.clear();
        addMany.run();
        assertThatThrownBy(addMany::run).hasFieldOrPropertyWithValue("state", SqlState.OUT_OF_MEMORY);
    }

    private Values fill(Entry entry) {
        row.setObject(0, entry.key == null ? null : Text.of(entry.key));
        row.setWord(1, entry.number);
        return row;
    }
}
