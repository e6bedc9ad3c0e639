package dev.overtake.frontend.pgwire;

import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import dev.overtake.engine.plan.Plan.ResultColumn;
import dev.overtake.engine.type.Bytes;
import dev.overtake.engine.type.Text;
import dev.overtake.engine.type.Type;
import dev.overtake.engine.type.Values;
import dev.overtake.frontend.pgwire.Outbound.Signal;
import dev.overtake.frontend.session.Portal;
import dev.overtake.frontend.session.PreparedStatement;
import dev.overtake.frontend.session.Session;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Carries out the requests that concern statements and portals. */
final class Commands {
    private static final String UNNAMED = "";
    private static final BitSet ALL_TEXT = new BitSet();

    private final Session session;
    private final Replies replies;
    private final Outbound out;
    private String sql = "";

    Commands(Session session, Replies replies) {
        this.session = session;
        this.replies = replies;
        this.out = replies.out;
    }

    /** The text to which an error's position would refer. */
    String currentSql() {
        return sql;
    }

    void forgetSql() {
        sql = "";
    }

    void query(Request.Query query) {
        sql = query.sql();
        session.statements().remove(UNNAMED);
        session.beginStatement();
        for (Iterator<PreparedStatement> script = session.parseScript(sql).iterator(); script.hasNext(); ) {
            PreparedStatement statement = script.next();
            session.beginStatement();
            statement.analyze(session);
            if (!statement.parameterTypes().isEmpty()) {
                throw new SqlException(
                        SqlState.UNDEFINED_PARAMETER,
                        "there is no parameter $" + statement.parameterTypes().size());
            }
            Portal portal = Portal.open(session, UNNAMED, statement, statement.newArguments(), ALL_TEXT);
            Portal.Outcome outcome = fetch(portal, Long.MAX_VALUE, true);
            session.portals().remove(UNNAMED);
            session.endStatement();
            if (!script.hasNext()) {
                session.sync(); // If the commit fails, the client gets its error in place of the last tag.
            }
            report(outcome);
            if (script.hasNext()) {
                replies.stream();
            }
        }
    }

    void parse(Request.Parse parse) {
        sql = parse.sql();
        if (parse.name().isEmpty()) {
            session.statements().remove(UNNAMED);
        }
        session.beginStatement();
        session.statements().add(parse.name(), session.prepare(sql, parse.types()));
        out.signal(Signal.PARSE_COMPLETE);
    }

    void bind(Request.Bind bind) {
        PreparedStatement statement = session.statements().get(bind.statement());
        sql = statement.sql();
        session.beginStatement();
        Values arguments = readArguments(bind, statement);
        statement.analyze(session);
        List<ResultColumn> columns = statement.columns();
        BitSet binary = columns == null ? ALL_TEXT : bind.results().of(columns.size(), "result columns");
        Portal.open(session, bind.portal(), statement, arguments, binary);
        out.signal(Signal.BIND_COMPLETE);
    }

    private Values readArguments(Request.Bind bind, PreparedStatement statement) {
        List<Type> types = statement.parameterTypes();
        BitSet binary = bind.argumentFormats().of(bind.arguments().size(), "parameters");
        if (bind.arguments().size() != types.size()) {
            throw Body.malformed("bind message supplies %d parameters, but prepared statement \"%s\" requires %d"
                    .formatted(bind.arguments().size(), bind.statement(), types.size()));
        }
        statement.checkRunnable(session);
        Values arguments = statement.newArguments();
        for (int slot = 0; slot < types.size(); slot++) {
            Bytes value = bind.arguments().get(slot);
            try {
                if (value == null) {
                    arguments.setNull(slot);
                } else if (binary.get(slot)) {
                    types.get(slot).receive(value.array(), value.offset(), value.length(), arguments, slot);
                } else {
                    Text text = Text.validate(value.array(), value.offset(), value.length());
                    types.get(slot).parse(text, session, arguments, slot);
                }
            } catch (SqlException e) {
                throw e.context("parameter $" + (slot + 1));
            }
        }
        return arguments;
    }

    void describe(Request.Describe describe) {
        session.beginStatement();
        switch (describe.target()) {
            case STATEMENT -> {
                PreparedStatement statement = session.statements().get(describe.name());
                sql = statement.sql();
                if (statement.columns() != null) {
                    statement.analyze(session);
                }
                out.parameterDescription(statement.parameterTypes());
                describeRows(statement.columns(), ALL_TEXT);
            }
            case PORTAL -> {
                Portal portal = session.portals().get(describe.name());
                List<ResultColumn> columns = portal.columns();
                if (columns != null) {
                    portal.statement().checkRunnable(session);
                }
                describeRows(columns, portal.binaryColumns());
            }
        }
    }

    private void describeRows(@Nullable List<ResultColumn> columns, BitSet binary) {
        if (columns == null) {
            out.signal(Signal.NO_DATA);
        } else {
            out.rowDescription(columns, binary);
        }
    }

    void execute(Request.Execute execute) {
        Portal portal = session.portals().get(execute.portal());
        sql = portal.statement().sql();
        session.beginStatement();
        report(fetch(portal, execute.maxRows(), false));
        session.endStatement();
    }

    private Portal.Outcome fetch(Portal portal, long maxRows, boolean describe) {
        portal.start();
        List<ResultColumn> columns = portal.columns();
        if (describe && columns != null) {
            out.rowDescription(columns, ALL_TEXT);
        }
        return portal.fetch(maxRows, row -> {
            out.dataRow(Objects.requireNonNull(columns), portal.binaryColumns(), row, session);
            replies.stream();
        });
    }

    private void report(Portal.Outcome outcome) {
        switch (outcome) {
            case Portal.Outcome.Complete(String tag) -> out.commandComplete(tag);
            case Portal.Outcome.Suspended _ -> out.signal(Signal.PORTAL_SUSPENDED);
            case Portal.Outcome.Empty _ -> out.signal(Signal.EMPTY_QUERY);
        }
    }

    void close(Request.Close close) {
        switch (close.target()) {
            case STATEMENT -> session.statements().remove(close.name());
            case PORTAL -> session.portals().remove(close.name());
        }
        out.signal(Signal.CLOSE_COMPLETE);
    }
}
