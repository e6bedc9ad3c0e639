package dev.overtake.engine.catalog;

import dev.overtake.engine.type.Type;
import dev.overtake.ilock.SharedLock;
import dev.overtake.store.Sequence;
import org.jspecify.annotations.Nullable;

/**
 * A sequence.
 *
 * @param type smallint, integer or bigint
 * @param owner the column that it is dropped with, as a serial column's is
 * @param lock held by those who draw from it, against a DROP
 */
public record SequenceDefinition(
        int oid,
        String schema,
        String name,
        Type type,
        long start,
        Sequence.Range range,
        @Nullable Owner owner,
        Sequence storage,
        SharedLock lock)
        implements Relation {

    /** The column with a given {@link ColumnDefinition#index} in a table. */
    public record Owner(int tableOid, int column) {}

    public SequenceDefinition withName(String newName) {
        return new SequenceDefinition(oid, schema, newName, type, start, range, owner, storage, lock);
    }

    public SequenceDefinition withStorage(Sequence newStorage) {
        return new SequenceDefinition(oid, schema, name, type, start, range, owner, newStorage, lock);
    }
}
