package dev.overtake.engine.operator;

import dev.overtake.coroutine.Coroutine;
import dev.overtake.engine.catalog.CatalogSession;
import dev.overtake.engine.catalog.ColumnDefinition;
import dev.overtake.engine.catalog.IndexDefinition;
import dev.overtake.engine.catalog.TableDefinition;
import dev.overtake.engine.context.StatementContext;
import dev.overtake.engine.error.Notice;
import dev.overtake.engine.plan.Plan;
import dev.overtake.engine.row.KeyColumn;
import dev.overtake.engine.row.KeyLayout;
import dev.overtake.engine.row.RowLayout;
import dev.overtake.engine.type.Type;
import dev.overtake.engine.type.Types;
import dev.overtake.engine.type.Values;
import dev.overtake.store.Isolation;
import dev.overtake.store.Snapshot;
import dev.overtake.store.Store;
import dev.overtake.store.StoreSession;
import dev.overtake.store.Transaction;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** A session with an open transaction, which runs plans and gives their rows as text. */
public final class Client implements StatementContext {
    private final Coroutine coroutine = Coroutine.onCurrentThread();
    private final StoreSession session;
    private Transaction transaction;

    public Client() {
        this(Store.inMemory());
    }

    public Client(Store store) {
        session = store.connect(coroutine);
        transaction = session.begin(Isolation.READ_COMMITTED);
    }

    public void commit() {
        transaction.commit();
        transaction = session.begin(Isolation.READ_COMMITTED);
    }

    boolean isWaitingForLock() {
        return session.isWaitingForLock();
    }

    /** Creates {@code t (a int NOT NULL, b int, c text)}, with a unique index on the key unless that is empty. */
    public TableDefinition createTable(KeyColumn... key) {
        List<ColumnDefinition> columns = List.of(
                new ColumnDefinition(0, "a", Types.INT4, Type.NO_TYPMOD, true, null),
                new ColumnDefinition(1, "b", Types.INT4, Type.NO_TYPMOD, false, null),
                new ColumnDefinition(2, "c", Types.TEXT, Type.NO_TYPMOD, false, null));
        var layout = new RowLayout(columns.stream().map(ColumnDefinition::type).toList());
        var storage = transaction.createTable();
        var indexes = new ArrayList<IndexDefinition>();
        if (key.length > 0) {
            var keys = new KeyLayout(layout, List.of(key), true);
            indexes.add(new IndexDefinition(
                    2,
                    "public",
                    "t_key",
                    1,
                    IndexDefinition.Kind.UNIQUE,
                    keys,
                    transaction.createIndex(storage, keys)));
        }
        return new TableDefinition(1, "public", "t", columns, List.of(), indexes, layout, storage);
    }

    /** The rows, with their values between bars and nothing for a null. */
    public List<String> run(Plan plan) {
        var rows = new ArrayList<String>();
        try (Snapshot snapshot = transaction.snapshot()) {
            Execution execution = Program.compile(plan, coroutine).start(this, snapshot, new Values(0));
            while (execution.next()) {
                Values row = execution.row();
                rows.add(plan.columns().stream()
                        .map(column -> row.isNull(column.slot())
                                ? ""
                                : column.type().toText(row, column.slot(), this).toString())
                        .collect(Collectors.joining("|")));
            }
        }
        return rows;
    }

    @Override
    public Transaction transaction() {
        return transaction;
    }

    @Override
    public Coroutine coroutine() {
        return coroutine;
    }

    @Override
    public CatalogSession catalog() {
        throw new UnsupportedOperationException();
    }

    @Override
    public ZoneId timeZone() {
        return ZoneOffset.UTC;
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
        return "tester";
    }

    @Override
    public String databaseName() {
        return "test";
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
    public void notice(Notice notice) {}
}
