package dev.overtake.frontend.session;

import dev.overtake.engine.catalog.TableDefinition;
import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import dev.overtake.frontend.ast.Identifier;
import dev.overtake.frontend.ast.Option;
import dev.overtake.frontend.ast.QualifiedName;
import dev.overtake.frontend.ast.SessionStatement;
import dev.overtake.frontend.ast.SessionStatement.TableColumns;
import dev.overtake.frontend.binder.ddl.Names;
import dev.overtake.ilock.TableLockMode;
import java.util.List;
import java.util.Set;

/**
 * LOCK, VACUUM and ANALYZE. Clean-up and row counts are always current here, so the last two only check what they are
 * given.
 */
final class TableCommands {
    private static final Set<String> ANALYZE_OPTIONS = Set.of("verbose", "skip_locked");
    private static final Set<String> VACUUM_OPTIONS = Set.of(
            "verbose",
            "skip_locked",
            "analyze",
            "full",
            "freeze",
            "disable_page_skipping",
            "index_cleanup",
            "process_toast",
            "truncate",
            "parallel");

    private TableCommands() {}

    static void lock(Session session, SessionStatement.LockTable lock) {
        session.block.requireBlock("LOCK TABLE");
        TableLockMode mode = TableLockMode.valueOf(lock.mode().name());
        for (QualifiedName name : lock.tables()) {
            if (lock.noWait()
                    && session.catalog().find(session.transaction(), Names.of(name, session))
                            instanceof TableDefinition table
                    && !session.transaction().tryLockTable(table.storage(), mode)) {
                throw new SqlException(
                        SqlState.LOCK_NOT_AVAILABLE, "could not obtain lock on relation \"" + name.dotted() + "\"");
            }
            lock(session, name, mode);
        }
    }

    private static TableDefinition lock(Session session, QualifiedName name, TableLockMode mode) {
        return session.catalog().lockTable(session.transaction(), Names.of(name, session), mode);
    }

    static void vacuum(Session session, SessionStatement.Vacuum vacuum) {
        checkOptions("VACUUM", vacuum.options(), VACUUM_OPTIONS);
        session.block.runAlone("VACUUM", () -> checkTables(session, vacuum.tables()));
    }

    static void analyze(Session session, SessionStatement.Analyze analyze) {
        checkOptions("ANALYZE", analyze.options(), ANALYZE_OPTIONS);
        checkTables(session, analyze.tables());
    }

    private static void checkOptions(String command, List<Option> options, Set<String> known) {
        for (Option option : options) {
            if (!known.contains(option.name())) {
                throw new SqlException(
                                SqlState.SYNTAX_ERROR, "unrecognized " + command + " option \"" + option.name() + "\"")
                        .position(option.offset());
            }
        }
    }

    private static void checkTables(Session session, List<TableColumns> tables) {
        for (TableColumns target : tables) {
            TableDefinition table = lock(session, target.table(), TableLockMode.ACCESS_SHARE);
            for (Identifier column : target.columns()) {
                if (table.column(column.name()) == null) {
                    throw new SqlException(
                            SqlState.UNDEFINED_COLUMN,
                            "column \"" + column.name() + "\" of relation \"" + table.name() + "\" does not exist");
                }
            }
        }
    }
}
