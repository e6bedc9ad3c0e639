package dev.overtake.engine.catalog;

import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import dev.overtake.ilock.TableLockMode;
import dev.overtake.store.Transaction;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/**
 * One connection's view of its database: the latest committed catalog, whatever the isolation level, with the open
 * transaction's own DDL laid over it. Only that connection's coroutine may use it, and always with its own transaction.
 *
 * <p>A definition can be relied on only while its relation is locked. To reuse a plan, lock the {@link
 * TableDefinition#storage} of its tables, <em>then</em> compare {@link #version}, and call {@link #observe}.
 */
public final class CatalogSession implements AutoCloseable {
    private final Cluster cluster;
    private final Database database;
    private final Overlay overlay;
    private final DrawnValues drawnValues;
    private boolean closed;

    CatalogSession(Cluster cluster, Database database) {
        this.cluster = cluster;
        this.database = database;
        this.overlay = new Overlay(database);
        this.drawnValues = new DrawnValues(overlay);
    }

    public Cluster cluster() {
        return cluster;
    }

    public Database database() {
        return database;
    }

    public DrawnValues drawnValues() {
        return drawnValues;
    }

    /**
     * A token, compared by identity, that changes whenever what this session sees changes: at a commit of DDL in its
     * database, at its own DDL, and at the rollback of that. Sessions of one database that have no uncommitted changes
     * get the same token, and no other session ever does.
     */
    public Object version() {
        return overlay.catalog();
    }

    public boolean hasUncommittedChanges() {
        return !overlay.isEmpty();
    }

    /** Makes the transaction's replies wait until the catalog that it sees is durable. Look-ups by name do this. */
    public void observe(Transaction transaction) {
        reveal(transaction);
    }

    /** The relation with this name, not locked, or null. Fails with 0A000 for the schemas of the system. */
    public @Nullable Relation find(Transaction transaction, RelationName name) {
        return reveal(transaction).find(qualified(name));
    }

    /** The relation with this OID, not locked, or null. */
    public @Nullable Relation find(int oid) {
        return overlay.catalog().find(oid);
    }

    /** The current definition of a table that is known to exist, because the transaction has it locked. */
    public TableDefinition table(int oid) {
        return overlay.catalog().table(oid);
    }

    /** Every relation of the database, in no order. */
    public Collection<Relation> relations() {
        return overlay.catalog().relations();
    }

    /**
     * Locks a table and returns its definition, which then holds for as long as the mode keeps DDL out. Fails with
     * 42P01 if there is no such relation, and with 42809 if it is an index.
     */
    public TableDefinition lockTable(Transaction transaction, RelationName name, TableLockMode mode) {
        return switch (lock(transaction, name, mode)) {
            case TableDefinition table -> table;
            case IndexDefinition index ->
                throw new SqlException(SqlState.WRONG_OBJECT_TYPE, "\"" + index.name() + "\" is an index");
            case SequenceDefinition _ -> throw SqlException.unsupported("using a sequence as a table");
            case null -> throw undefined(name);
        };
    }

    /** Locks the relation with this name, or its table if it is an index. Null if none is left after the wait. */
    public @Nullable Relation lock(Transaction transaction, RelationName name, TableLockMode mode) {
        RelationName qualified = qualified(name);
        Catalog catalog = reveal(transaction);
        while (true) {
            Relation relation = catalog.find(qualified);
            if (relation == null) {
                return null;
            }
            switch (relation) {
                case TableDefinition table -> transaction.lockTable(table.storage(), mode);
                case IndexDefinition index ->
                    transaction.lockTable(catalog.table(index.tableOid()).storage(), mode);
                case SequenceDefinition sequence -> transaction.lock(sequence.lock(), mode);
            }
            // Whoever held the lock may have dropped, renamed or truncated the relation. Then what was just locked is
            // no longer what the name means, and excludes nobody who looks it up now.
            Catalog latest = reveal(transaction);
            if (latest == catalog || relation.equals(latest.find(qualified))) {
                return relation;
            }
            catalog = latest;
        }
    }

    /** Locks the relation with this OID, whatever it is called by then. Null if it has been dropped. */
    public @Nullable Relation lock(Transaction transaction, int oid, TableLockMode mode) {
        for (Relation relation; (relation = find(oid)) != null; ) {
            Relation locked = lock(transaction, relation.qualifiedName(), mode);
            if (locked != null && locked.oid() == oid) {
                return locked;
            }
        }
        return null;
    }

    /** The error for a name that {@link #find} or {@link #lock} did not find. */
    public static SqlException undefined(RelationName name) {
        return name.schema() == null && name.name().startsWith("pg_")
                ? Schemas.systemRelation(name)
                : new SqlException(SqlState.UNDEFINED_TABLE, "relation \"" + name + "\" does not exist");
    }

    /**
     * Enters a new relation, unless its name is taken. If another open transaction is creating that name, waits to see
     * whether it commits.
     */
    public boolean tryCreate(Transaction transaction, Relation relation) {
        if (find(transaction, relation.qualifiedName()) != null
                || !cluster.rows().tryInsert(transaction, CatalogFormat.encode(database.oid(), relation))) {
            return false;
        }
        overlay.add(transaction, new Change.Put(relation));
        return true;
    }

    /** Redefines a relation, locked exclusively, under a new name, with the same conditions as {@link #tryCreate}. */
    public boolean tryRename(Transaction transaction, Relation renamed) {
        return find(transaction, renamed.qualifiedName()) == null && tryReplace(transaction, renamed);
    }

    /** Redefines a relation, locked exclusively, under the name that it has. */
    public void replace(Transaction transaction, Relation relation) {
        if (!tryReplace(transaction, relation)) {
            throw new IllegalStateException(relation.qualifiedName() + " is another relation's name");
        }
    }

    /** Removes a relation, locked exclusively, and its storage. A table's indexes must go before it. */
    public void drop(Transaction transaction, Relation relation) {
        cluster.discard(transaction, relation);
        overlay.add(transaction, new Change.Remove(relation.oid()));
    }

    /** Leaves the database. The transaction must have ended. */
    @Override
    public void close() {
        if (!closed) {
            closed = true;
            database.leave();
        }
    }

    private boolean tryReplace(Transaction transaction, Relation relation) {
        if (!cluster.rows().tryUpdate(transaction, relation.oid(), CatalogFormat.encode(database.oid(), relation))) {
            return false;
        }
        overlay.add(transaction, new Change.Put(relation));
        return true;
    }

    private Catalog reveal(Transaction transaction) {
        Catalog catalog = overlay.catalog();
        transaction.observe(catalog.commitTimestamp());
        return catalog;
    }

    private static RelationName qualified(RelationName name) {
        return new RelationName(Schemas.of(name), name.name());
    }
}
