package dev.overtake.store;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** The committed tables and sequences of a store, and the replay of the log that rebuilds them. */
final class Contents {
    static final long SYSTEM_TABLE_ID = 0;

    private final Map<Long, Table> tables = new ConcurrentHashMap<>();
    private final Map<Long, Sequence> sequences = new ConcurrentHashMap<>();
    private final AtomicLong lastId = new AtomicLong(SYSTEM_TABLE_ID);

    /** During replay, the moves of sequences whose creation has not been met yet, and may never be. */
    private final Map<Long, Sequence.Position> earlyMoves = new HashMap<>();

    Contents() {
        add(new Table(SYSTEM_TABLE_ID));
    }

    long newId() {
        return lastId.incrementAndGet();
    }

    Table table(long id) {
        return found(tables.get(id), id);
    }

    Sequence sequence(long id) {
        return found(sequences.get(id), id);
    }

    private static <T> T found(@Nullable T object, long id) {
        if (object == null) {
            throw new IllegalArgumentException("the store holds no object " + id);
        }
        return object;
    }

    Collection<Sequence> sequences() {
        return sequences.values();
    }

    void add(Table table) {
        tables.put(table.id(), table);
    }

    void add(Sequence sequence) {
        sequences.put(sequence.id(), sequence);
    }

    void removeTable(long id) {
        tables.remove(id);
    }

    void removeSequence(long id) {
        sequences.remove(id);
    }

    void replay(InputStream message) throws IOException {
        DataInputStream in = new DataInputStream(message);
        for (Redo step = Redo.readFrom(in); step != null; step = Redo.readFrom(in)) {
            apply(step);
        }
    }

    void finishReplay() {
        earlyMoves.clear();
        tables.values().forEach(table -> table.heap.findVacancies());
    }

    private void apply(Redo step) {
        lastId.accumulateAndGet(step.id(), Math::max);
        switch (step) {
            case Redo.Put(long id, int slot, byte[] data) -> table(id).heap.restore(slot, data);
            case Redo.Delete(long id, int slot) -> table(id).heap.restore(slot, null);
            case Redo.CreateTable(long id) -> add(new Table(id));
            case Redo.DropTable(long id) -> removeTable(id);
            case Redo.CreateSequence(long id, long start) ->
                add(new Sequence(id, earlyMoves.getOrDefault(id, new Sequence.Position(start, false))));
            case Redo.DropSequence(long id) -> removeSequence(id);
            case Redo.MoveSequence(long id, Sequence.Position position) -> {
                if (sequences.replace(id, new Sequence(id, position)) == null) {
                    earlyMoves.put(id, position);
                }
            }
        }
    }
}
