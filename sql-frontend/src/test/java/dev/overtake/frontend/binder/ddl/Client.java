package dev.overtake.frontend.binder.ddl;

import static org.assertj.core.api.Assertions.assertThat;

import dev.overtake.coroutine.Coroutine;
import dev.overtake.engine.catalog.CatalogSession;
import dev.overtake.engine.catalog.Cluster;
import dev.overtake.engine.catalog.ColumnDefinition;
import dev.overtake.engine.catalog.Relation;
import dev.overtake.engine.catalog.RelationName;
import dev.overtake.engine.catalog.TableDefinition;
import dev.overtake.engine.context.StatementContext;
import dev.overtake.engine.error.Notice;
import dev.overtake.engine.row.RowLayout;
import dev.overtake.engine.type.ByteSink;
import dev.overtake.engine.type.Text;
import dev.overtake.engine.type.Values;
import dev.overtake.frontend.ast.Statement;
import dev.overtake.frontend.parser.Parser;
import dev.overtake.ilock.TableLockMode;
import dev.overtake.store.Cursor;
import dev.overtake.store.Isolation;
import dev.overtake.store.Snapshot;
import dev.overtake.store.Store;
import dev.overtake.store.StoreSession;
import dev.overtake.store.Transaction;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** A session that knows only DDL. It is always in a transaction, and can be handed from thread to thread. */
final class Client implements StatementContext, AutoCloseable {
    final List<String> notices = new ArrayList<>();
    ZoneId timeZone = ZoneOffset.UTC;

    private final Watched coroutine = new Watched();
    private final StoreSession session;
    private final CatalogSession catalog;
    private Transaction transaction;

    /** Tells when it has to wait. */
    private static final class Watched extends Coroutine {
        private final Semaphore wakeUps = new Semaphore(0);
        private volatile CompletableFuture<Void> waited = new CompletableFuture<>();

        @Override
        public void wake() {
            wakeUps.release();
        }

        @Override
        public int workerIndex() {
            return NO_WORKER;
        }

        @Override
        protected void park(long wakeNanos) {
            waited.complete(null);
            try {
                var _ = wakeUps.tryAcquire(wakeNanos - nowNanos(), TimeUnit.NANOSECONDS);
            } catch (InterruptedException interrupted) {
                throw new AssertionError(interrupted);
            }
        }

        @Override
        protected void offerWorker(long nowNanos) {}
    }

    Client(Store store, Cluster cluster, String database) {
        catalog = cluster.connect(database);
        session = store.connect(coroutine);
        transaction = session.begin(Isolation.READ_COMMITTED);
    }

    Client run(String sql) {
        for (Statement statement : Parser.parse(sql)) {
            DataDefinition.run((Statement.Definition) statement, this);
        }
        return this;
    }

    CompletableFuture<Client> startAndExpectToBlock(String sql) {
        return startAndExpectToBlock(() -> run(sql));
    }

    <T> CompletableFuture<T> startAndExpectToBlock(Supplier<T> work) {
        coroutine.waited = new CompletableFuture<>();
        CompletableFuture<T> result = CompletableFuture.supplyAsync(work, Thread::startVirtualThread);
        CompletableFuture.anyOf(coroutine.waited, result).join();
        assertThat(result).isNotDone();
        return result;
    }

    void commit() {
        commitAndBegin(Isolation.READ_COMMITTED);
    }

    void commitAndBegin(Isolation isolation) {
        transaction.commit();
        transaction = session.begin(isolation);
    }

    void rollback() {
        transaction.rollback();
        transaction = session.begin(Isolation.READ_COMMITTED);
    }

    List<String> relations() {
        return catalog.relations().stream().map(Relation::name).sorted().toList();
    }

    TableDefinition table(String name) {
        return lock(name, TableLockMode.ACCESS_SHARE);
    }

    TableDefinition lock(String name, TableLockMode mode) {
        return catalog.lockTable(transaction, RelationName.of(name), mode);
    }

    Client insert(String name, String... texts) {
        TableDefinition table = lock(name, TableLockMode.ROW_EXCLUSIVE);
        var values = new Values(texts.length);
        int[] slots = new int[table.layout().columnCount()];
        Arrays.fill(slots, RowLayout.NO_SLOT);
        for (int slot = 0; slot < texts.length; slot++) {
            ColumnDefinition column = table.columns().get(slot);
            column.type().parse(Text.of(texts[slot]), this, values, slot);
            slots[column.index()] = slot;
        }
        transaction.insert(table.storage(), table.layout().write(values, slots, new ByteSink()));
        return this;
    }

    /** The rows of a table, by its oldest index if it has one. */
    List<String> rows(String name) {
        TableDefinition table = table(name);
        List<String> rows = new ArrayList<>();
        var value = new Values(1);
        try (Snapshot snapshot = transaction.snapshot()) {
            Cursor cursor = table.indexes().isEmpty()
                    ? table.storage().scan(snapshot)
                    : table.indexes().getFirst().storage().scan(snapshot, null, null, false);
            while (cursor.next()) {
                var row = new StringJoiner("|");
                for (ColumnDefinition column : table.columns()) {
                    table.layout().read(cursor.data(), column.index(), value, 0);
                    row.add(
                            value.isNull(0)
                                    ? ""
                                    : column.type().toText(value, 0, this).toString());
                }
                rows.add(row.toString());
            }
        }
        return rows;
    }

    @Override
    public void close() {
        transaction.rollback();
        session.close();
        catalog.close();
    }

    @Override
    public Transaction transaction() {
        return transaction;
    }

    @Override
    public CatalogSession catalog() {
        return catalog;
    }

    @Override
    public Coroutine coroutine() {
        return coroutine;
    }

    @Override
    public ZoneId timeZone() {
        return timeZone;
    }

    @Override
    public int extraFloatDigits() {
        return 1;
    }

    @Override
    public long transactionStartMicros() {
        return 0;
    }

    @Override
    public long statementStartMicros() {
        return 0;
    }

    @Override
    public String userName() {
        return "postgres";
    }

    @Override
    public String databaseName() {
        return catalog.database().name();
    }

    @Override
    public int backendPid() {
        return 1;
    }

    @Override
    public String setting(String name) {
        return null;
    }

    @Override
    public void setSetting(String name, String value, boolean local) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void notice(Notice notice) {
        notices.add(notice.message());
    }
}
