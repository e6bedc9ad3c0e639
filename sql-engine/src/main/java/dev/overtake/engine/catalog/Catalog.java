package dev.overtake.engine.catalog;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The relations of one database at one moment. Immutable: only {@link #with} writes, to a copy not yet shared. */
final class Catalog {
    private final Map<Integer, Relation> byOid;
    private final Map<RelationName, Relation> byName;
    private final long commitTimestamp;

    /** A catalog with no relations. */
    Catalog(long commitTimestamp) {
        this(new HashMap<>(), new HashMap<>(), commitTimestamp);
    }

    private Catalog(Map<Integer, Relation> byOid, Map<RelationName, Relation> byName, long commitTimestamp) {
        this.byOid = byOid;
        this.byName = byName;
        this.commitTimestamp = commitTimestamp;
    }

    /** The latest commit that this catalog reveals. */
    long commitTimestamp() {
        return commitTimestamp;
    }

    @Nullable
    Relation find(RelationName qualifiedName) {
        return byName.get(qualifiedName);
    }

    @Nullable
    Relation find(int oid) {
        return byOid.get(oid);
    }

    Collection<Relation> relations() {
        return Collections.unmodifiableCollection(byOid.values());
    }

    TableDefinition table(int oid) {
        if (byOid.get(oid) instanceof TableDefinition table) {
            return table;
        }
        throw new IllegalStateException("no table has OID " + oid);
    }

    /**
     * The catalog after some changes. They need not have been made against this one: locks keep two transactions from
     * changing the same relation, and a table's list of indexes, which two may extend at once, is derived here.
     */
    Catalog with(List<Change> changes, long changesTimestamp) {
        var next =
                new Catalog(new HashMap<>(byOid), new HashMap<>(byName), Math.max(commitTimestamp, changesTimestamp));
        for (Change change : changes) {
            switch (change) {
                case Change.Put(Relation relation) -> next.put(relation);
                case Change.Remove(int oid) -> next.remove(oid);
            }
        }
        return next;
    }

    private void put(Relation relation) {
        switch (relation) {
            case TableDefinition table ->
                enter(table.withIndexes(find(table.oid()) instanceof TableDefinition old ? old.indexes() : List.of()));
            case IndexDefinition index -> {
                enter(index);
                relist(index, true);
            }
            case SequenceDefinition sequence -> enter(sequence);
        }
    }

    private void enter(Relation relation) {
        Relation old = byOid.put(relation.oid(), relation);
        if (old != null) {
            byName.remove(old.qualifiedName(), old);
        }
        byName.put(relation.qualifiedName(), relation);
    }

    private void remove(int oid) {
        Relation old = byOid.remove(oid);
        if (old == null) {
            throw new IllegalStateException("no relation has OID " + oid);
        }
        // The name may already belong to a later commit that was published first.
        byName.remove(old.qualifiedName(), old);
        if (old instanceof IndexDefinition index) {
            relist(index, false);
        }
    }

    private void relist(IndexDefinition index, boolean present) {
        TableDefinition table = table(index.tableOid());
        List<IndexDefinition> indexes = new ArrayList<>(table.indexes());
        indexes.removeIf(listed -> listed.oid() == index.oid());
        if (present) {
            indexes.add(index);
        }
        enter(table.withIndexes(indexes));
    }
}
