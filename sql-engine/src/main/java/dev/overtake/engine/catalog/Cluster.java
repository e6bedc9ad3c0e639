package dev.overtake.engine.catalog;

import dev.overtake.coroutine.Coroutine;
import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import dev.overtake.ilock.TableLockMode;
import dev.overtake.store.Isolation;
import dev.overtake.store.Store;
import dev.overtake.store.StoreSession;
import dev.overtake.store.Transaction;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** The databases of one store. Any thread may use it. */
public final class Cluster {
    /** As in PostgreSQL, the OIDs below this are the system's. */
    private static final int FIRST_USER_OID = 16384;

    private static final int POSTGRES_DATABASE_OID = 5;

    /** A client that has just said goodbye may not be gone yet, so DROP DATABASE waits as long as PostgreSQL's does. */
    private static final long LEAVING_NANOS = TimeUnit.SECONDS.toNanos(5);

    private static final long LEAVING_POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(5);

    private final CatalogRows rows;
    private final ConcurrentMap<String, Database> databases = new ConcurrentHashMap<>();
    private final AtomicInteger nextOid = new AtomicInteger(FIRST_USER_OID);

    /** The latest commit that created or dropped a database. */
    private final AtomicLong commitTimestamp = new AtomicLong();

    private Cluster(CatalogRows rows) {
        this.rows = rows;
    }

    /**
     * Loads the catalog of a store that nobody uses yet, and rebuilds its indexes, on the calling thread. A new store
     * gets the database {@code postgres}.
     */
    public static Cluster open(Store store) {
        try (StoreSession session = store.connect(Coroutine.onCurrentThread())) {
            Transaction transaction = session.begin(Isolation.READ_COMMITTED);
            var cluster = new Cluster(new CatalogRows(store.systemTable(), transaction));
            List<CatalogFormat.Entry> entries = cluster.rows.readAll(transaction);
            if (entries.isEmpty()) {
                cluster.tryCreate(transaction, new Database(POSTGRES_DATABASE_OID, "postgres"));
            }
            for (CatalogFormat.Entry entry : entries) {
                cluster.nextOid.accumulateAndGet(entry.oid() + 1, Math::max);
            }
            for (Database database : CatalogLoader.load(entries, store, transaction)) {
                cluster.databases.put(database.name(), database);
            }
            transaction.commit();
            return cluster;
        }
    }

    /** Joins a database, which cannot be dropped until the session is closed. Fails with 3D000. Never waits. */
    public CatalogSession connect(String databaseName) {
        Database database = databases.get(databaseName);
        if (database == null) {
            throw undefinedDatabase(databaseName);
        }
        if (!database.tryEnter()) {
            throw undefinedDatabase(databaseName).detail("It seems to have just been dropped or renamed.");
        }
        return new CatalogSession(this, database);
    }

    /** The committed database of this name, or null. */
    public @Nullable Database database(String name) {
        return databases.get(name);
    }

    /** The committed databases, by name. */
    public List<Database> databases() {
        return databases.values().stream()
                .sorted(Comparator.comparing(Database::name))
                .toList();
    }

    /** An OID that no object of any database has. */
    public int newOid() {
        int oid = nextOid.getAndUpdate(next -> next == Integer.MAX_VALUE ? next : next + 1);
        if (oid == Integer.MAX_VALUE) {
            throw new SqlException(SqlState.PROGRAM_LIMIT_EXCEEDED, "no object identifiers are left");
        }
        return oid;
    }

    /** Creates an empty database, which can be joined once the transaction commits. False if the name is taken. */
    public boolean tryCreateDatabase(Transaction transaction, String name) {
        return find(transaction, name) == null && tryCreate(transaction, new Database(newOid(), name));
    }

    /**
     * Drops a database and all that is in it. It takes no new connection from now on, unless the transaction rolls
     * back. False if there is no such database; fails with 55006 if its sessions do not leave within a few seconds.
     */
    public boolean tryDropDatabase(Transaction transaction, Coroutine coroutine, String name) {
        Database database = lock(transaction, name);
        if (database == null) {
            return false;
        }
        closeOnceEmpty(database, coroutine);
        transaction.onRollback(database::reopen);
        Catalog catalog = database.catalog();
        for (Relation relation : catalog.relations()) {
            coroutine.preemptionPoint();
            switch (relation) {
                case TableDefinition table -> {
                    transaction.lockTable(table.storage(), TableLockMode.ACCESS_EXCLUSIVE);
                    table.indexes().forEach(index -> discard(transaction, index));
                    discard(transaction, table);
                }
                case SequenceDefinition sequence -> discard(transaction, sequence);
                case IndexDefinition _ -> {}
            }
        }
        rows.delete(transaction, database.oid());
        transaction.onCommit(() -> {
            commitTimestamp.accumulateAndGet(transaction.commitTimestamp(), Math::max);
            databases.remove(name, database);
        });
        return true;
    }

    public static SqlException undefinedDatabase(String name) {
        return new SqlException(SqlState.INVALID_CATALOG_NAME, "database \"" + name + "\" does not exist");
    }

    CatalogRows rows() {
        return rows;
    }

    /** Removes a relation's row and its storage. */
    void discard(Transaction transaction, Relation relation) {
        rows.delete(transaction, relation.oid());
        switch (relation) {
            case TableDefinition table -> transaction.dropTable(table.storage());
            case IndexDefinition index -> transaction.dropIndex(index.storage());
            case SequenceDefinition sequence -> transaction.dropSequence(sequence.storage());
        }
    }

    private boolean tryCreate(Transaction transaction, Database database) {
        if (!rows.tryInsert(transaction, CatalogFormat.encode(database))) {
            return false;
        }
        transaction.onCommit(() -> {
            commitTimestamp.accumulateAndGet(transaction.commitTimestamp(), Math::max);
            database.publish(List.of(), transaction.commitTimestamp());
            databases.put(database.name(), database);
        });
        return true;
    }

    private @Nullable Database find(Transaction transaction, String name) {
        Database database = databases.get(name);
        transaction.observe(commitTimestamp.get());
        return database;
    }

    private @Nullable Database lock(Transaction transaction, String name) {
        Database locked = null;
        for (Database latest; (latest = find(transaction, name)) != locked; locked = latest) {
            if (latest != null) {
                transaction.lock(latest.lock(), TableLockMode.ACCESS_EXCLUSIVE);
            }
        }
        return locked;
    }

    private static void closeOnceEmpty(Database database, Coroutine coroutine) {
        long deadlineNanos = Coroutine.nowNanos() + LEAVING_NANOS;
        while (!database.tryClose()) {
            int others = database.connections();
            if (others > 0 && Coroutine.nowNanos() >= deadlineNanos) {
                throw new SqlException(
                                SqlState.OBJECT_IN_USE,
                                "database \"" + database.name() + "\" is being accessed by other users")
                        .detail(
                                others == 1
                                        ? "There is 1 other session using the database."
                                        : "There are " + others + " other sessions using the database.");
            }
            coroutine.sleep(LEAVING_POLL_NANOS);
        }
    }
}
