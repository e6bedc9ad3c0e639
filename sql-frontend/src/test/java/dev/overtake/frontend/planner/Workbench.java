package dev.overtake.frontend.planner;

import static java.util.stream.Collectors.joining;

import dev.overtake.coroutine.Coroutine;
import dev.overtake.engine.catalog.CatalogSession;
import dev.overtake.engine.catalog.Cluster;
import dev.overtake.engine.context.StatementContext;
import dev.overtake.engine.error.Notice;
import dev.overtake.engine.operator.Execution;
import dev.overtake.engine.operator.Program;
import dev.overtake.engine.plan.Plan;
import dev.overtake.engine.type.Type;
import dev.overtake.engine.type.Values;
import dev.overtake.frontend.ast.Statement;
import dev.overtake.frontend.binder.ddl.DataDefinition;
import dev.overtake.frontend.parser.Parser;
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

/** A session with one open transaction and a small schema, to plan and run statements in. */
final class Workbench implements StatementContext {
    private static final String SCHEMA = """
            CREATE TABLE customer (id int PRIMARY KEY, email varchar(40) UNIQUE, name text, country char(2), born date);
            CREATE TABLE purchase (id bigint PRIMARY KEY, customer_id int, total numeric(10,2) CHECK (total >= 0),
                                   placed timestamptz NOT NULL DEFAULT now());
            CREATE INDEX by_customer ON purchase (customer_id, placed);
            CREATE TABLE note (customer_id int, body text);
            """;

    private final Coroutine coroutine = Coroutine.onCurrentThread();
    private final Store store;
    private final Cluster cluster;
    private final CatalogSession catalog;
    private final StoreSession session;
    private Transaction transaction;

    Workbench() {
        this(Store.inMemory(), null);
        Parser.parse(SCHEMA).forEach(statement -> DataDefinition.run((Statement.Definition) statement, this));
        commit();
    }

    private Workbench(Store store, Cluster opened) {
        this.store = store;
        cluster = opened != null ? opened : Cluster.open(store);
        catalog = cluster.connect("postgres");
        session = store.connect(coroutine);
        transaction = session.begin(Isolation.READ_COMMITTED);
    }

    /** Runs a statement in another session, and commits it. */
    void commitElsewhere(String sql) {
        var other = new Workbench(store, cluster);
        try (Snapshot snapshot = other.transaction.snapshot()) {
            other.run(sql, snapshot);
        }
        other.commit();
    }

    /** The rows of a statement, each with its values joined by bars. */
    List<String> run(String sql, Snapshot snapshot) {
        Plan plan = plan(sql).plan();
        Execution execution = Program.compile(plan, coroutine).start(this, snapshot, new Values(0));
        var rows = new ArrayList<String>();
        while (execution.next()) {
            Values row = execution.row();
            rows.add(plan.columns().stream()
                    .map(column -> row.isNull(column.slot())
                            ? ""
                            : column.type().toText(row, column.slot(), this).toString())
                    .collect(joining("|")));
        }
        return rows;
    }

    private void commit() {
        transaction.commit();
        transaction = session.begin(Isolation.READ_COMMITTED);
    }

    Planned plan(String sql, Type... declaredTypes) {
        return Planner.plan(parse(sql), Arrays.asList(declaredTypes), this, false);
    }

    Planned planLifting(String sql) {
        return Planner.plan(parse(sql), List.of(), this, true);
    }

    private static Statement.Plannable parse(String sql) {
        return (Statement.Plannable) Parser.parse(sql).getFirst();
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
        return "postgres";
    }

    @Override
    public String databaseName() {
        return "postgres";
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
