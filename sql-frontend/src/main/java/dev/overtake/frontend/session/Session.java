package dev.overtake.frontend.session;

import dev.overtake.coroutine.Coroutine;
import dev.overtake.engine.catalog.CatalogSession;
import dev.overtake.engine.context.StatementContext;
import dev.overtake.engine.error.Notice;
import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import dev.overtake.engine.type.Type;
import dev.overtake.engine.type.datetime.Timestamps;
import dev.overtake.frontend.ast.Statement;
import dev.overtake.frontend.parser.Fingerprint;
import dev.overtake.frontend.parser.Parser;
import dev.overtake.frontend.settings.SessionSettings;
import dev.overtake.frontend.settings.SettingValues;
import dev.overtake.frontend.settings.Settings;
import dev.overtake.store.StoreSession;
import dev.overtake.store.Transaction;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * One connection's state, for its coroutine alone.
 *
 * <p>The caller brackets work with {@link #beginStatement} and {@link #endStatement}, ends each exchange with {@link
 * #sync}, and reports anything thrown to {@link #fail}. It calls {@link #awaitDurable} before the client is sent
 * anything.
 */
public final class Session implements StatementContext, AutoCloseable {
    final Backend backend;
    final Client client;
    final SessionSettings settings;
    final TransactionBlock block;

    private final Identity identity;
    private final Coroutine coroutine;
    private final StoreSession storage;
    private final CatalogSession catalog;
    private final Registry<PreparedStatement> statements = Registry.ofStatements();
    private final Registry<Portal> portals = Registry.ofPortals();

    private @Nullable SettingValues applied;
    private boolean inStatement;
    private long statementStartMicros;
    private boolean owesDurability;

    /** Who a session is. The secret entitles to cancel its statements. */
    public record Identity(int pid, int secret, String user) {}

    Session(
            Backend backend,
            Identity identity,
            CatalogSession catalog,
            SettingValues defaults,
            Client client,
            Coroutine coroutine) {
        this.backend = backend;
        this.identity = identity;
        this.catalog = catalog;
        this.client = client;
        this.coroutine = coroutine;
        this.storage = backend.store.connect(coroutine);
        this.settings = new SessionSettings(defaults);
        this.block = new TransactionBlock(this, storage);
        applySettings();
    }

    public Identity identity() {
        return identity;
    }

    public SettingValues settings() {
        return settings.current();
    }

    public TransactionStatus status() {
        return block.status();
    }

    public Registry<PreparedStatement> statements() {
        return statements;
    }

    public Registry<Portal> portals() {
        return portals;
    }

    /** Starts the statement's clock and its time limit, unless an earlier message of the same statement has. */
    public void beginStatement() {
        if (inStatement) {
            return;
        }
        inStatement = true;
        statementStartMicros = Timestamps.now();
        applySettings();
        block.ensureStarted();
        int limitMillis = settings.get(Settings.STATEMENT_TIMEOUT);
        if (limitMillis > 0) {
            coroutine.setDeadline(
                    Coroutine.nowNanos() + TimeUnit.MILLISECONDS.toNanos(limitMillis),
                    () -> new SqlException(SqlState.QUERY_CANCELED, "canceling statement due to statement timeout"));
        }
    }

    public void endStatement() {
        inStatement = false;
        coroutine.clearDeadline();
    }

    /** Splits a text into statements, none of them planned yet. Several form one implicit transaction block. */
    public List<PreparedStatement> parseScript(String sql) {
        List<PreparedStatement> script = parse(sql, List.of());
        if (script.size() > 1) {
            block.expectSeveralStatements();
        }
        return script;
    }

    /** Parses and plans one statement. A null among the types asks for that one to be inferred. */
    public PreparedStatement prepare(String sql, List<@Nullable Type> declaredTypes) {
        List<PreparedStatement> script = parse(sql, declaredTypes);
        if (script.size() > 1) {
            throw new SqlException(SqlState.SYNTAX_ERROR, "cannot insert multiple commands into a prepared statement");
        }
        script.getFirst().analyze(this);
        return script.getFirst();
    }

    /** The result is never empty: a text without a statement gives the empty one. */
    private List<PreparedStatement> parse(String sql, List<@Nullable Type> declaredTypes) {
        List<Fingerprint> prints = sql.length() > PlanCache.MAX_TEXT_LENGTH ? List.of() : Fingerprint.ofStatements(sql);
        if (prints.size() == 1 && backend.plans.knows(this, prints.getFirst(), declaredTypes)) {
            return List.of(new PreparedQuery(sql, prints.getFirst(), null, declaredTypes));
        }
        List<Statement> trees = Parser.parse(sql);
        if (trees.isEmpty()) {
            return List.of(new PreparedUtility(sql, null, declaredTypes));
        }
        List<PreparedStatement> script = new ArrayList<>(trees.size());
        for (Statement tree : trees) {
            Fingerprint print = prints.size() == trees.size() ? prints.get(script.size()) : null;
            script.add(
                    tree instanceof Statement.Plannable query
                            ? new PreparedQuery(sql, print, query, declaredTypes)
                            : new PreparedUtility(sql, tree, declaredTypes));
        }
        return script;
    }

    /** Commits the transaction, unless it is a block that the client must end. */
    public void sync() {
        endStatement();
        block.endImplicit();
    }

    /** Undoes what a failure must, and returns the error for the client. */
    public SqlException fail(Throwable failure) {
        endStatement();
        promiseDurability();
        block.fail();
        return Failures.describe(failure);
    }

    /** Notes that the next output reveals what the session has read or committed so far. */
    void promiseDurability() {
        owesDurability |= !settings.get(Settings.SYNCHRONOUS_COMMIT).equals("off");
    }

    /** Suspends until a crash could no longer undo anything that the pending output reveals. */
    public void awaitDurable() {
        if (owesDurability) {
            owesDurability = false;
            storage.awaitDurable();
        }
    }

    /** Suspends until every commit so far, of any session, is durable. */
    void flushLog() {
        storage.awaitAllDurable();
    }

    /**
     * Brings the scheduler and the lock manager up to date. The end of a transaction does not do this itself, so that
     * its priority also covers its commit and the reply.
     */
    public void applySettings() {
        SettingValues values = settings.current();
        if (values != applied) {
            applied = values;
            coroutine.setPriority(values.get(Settings.PRIORITY));
            storage.setLockTimeoutNanos(TimeUnit.MILLISECONDS.toNanos(values.get(Settings.LOCK_TIMEOUT)));
        }
    }

    /** Rolls back an open transaction. */
    @Override
    public void close() {
        storage.close();
        catalog.close();
        backend.forget(this);
    }

    @Override
    public Transaction transaction() {
        return block.transaction();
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
        return settings.get(Settings.TIME_ZONE).zone();
    }

    @Override
    public int extraFloatDigits() {
        return settings.get(Settings.EXTRA_FLOAT_DIGITS);
    }

    @Override
    public long transactionStartMicros() {
        return block.startMicros();
    }

    @Override
    public long statementStartMicros() {
        return statementStartMicros;
    }

    @Override
    public String userName() {
        return identity.user;
    }

    @Override
    public String databaseName() {
        return catalog.database().name();
    }

    @Override
    public int backendPid() {
        return identity.pid;
    }

    @Override
    public @Nullable String setting(String name) {
        return settings.current().show(name);
    }

    @Override
    public void setSetting(String name, @Nullable String value, boolean local) {
        SettingValues before = settings.current();
        settings.set(name, value, local);
        block.checkCharacteristics(before, settings.current());
        applySettings();
    }

    @Override
    public void notice(Notice notice) {
        String threshold = settings.get(Settings.CLIENT_MIN_MESSAGES);
        boolean wanted = switch (notice.severity()) {
            case INFO -> true;
            case WARNING -> !threshold.equals("error");
            case NOTICE -> !threshold.equals("error") && !threshold.equals("warning");
            case LOG -> threshold.equals("log") || threshold.startsWith("debug");
            case DEBUG -> threshold.startsWith("debug");
        };
        if (wanted) {
            client.notice(notice);
        }
    }
}
