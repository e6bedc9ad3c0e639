package dev.overtake.frontend.planner;

import dev.overtake.coroutine.Coroutine;
import dev.overtake.engine.catalog.CatalogSession;
import dev.overtake.engine.catalog.Cluster;
import dev.overtake.engine.context.StatementContext;
import dev.overtake.engine.error.Notice;
import dev.overtake.engine.type.Type;
import dev.overtake.frontend.ast.Statement;
import dev.overtake.frontend.binder.ddl.DataDefinition;
import dev.overtake.frontend.parser.Parser;
import dev.overtake.store.Isolation;
import dev.overtake.store.Store;
import dev.overtake.store.Transaction;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;

/** A session with one open transaction and a small schema, to plan statements in. */
final class Workbench implements StatementContext {
    private static final String SCHEMA = """
            CREATE TABLE customer (id int PRIMARY KEY, email varchar(40) UNIQUE, name text, country char(2), born date);
            CREATE TABLE purchase (id bigint PRIMARY KEY, customer_id int, total numeric(10,2) CHECK (total >= 0),
                                   placed timestamptz NOT NULL DEFAULT now());
            CREATE INDEX by_customer ON purchase (customer_id, placed);
            CREATE TABLE note (customer_id int, body text);
            """;

    private final Coroutine coroutine = Coroutine.onCurrentThread();
    private final CatalogSession catalog;
    private final Transaction transaction;

    Workbench() {
        Store store = Store.inMemory();
        catalog = Cluster.open(store).connect("postgres");
        transaction = store.connect(coroutine).begin(Isolation.READ_COMMITTED);
        Parser.parse(SCHEMA).forEach(statement -> DataDefinition.run((Statement.Definition) statement, this));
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
