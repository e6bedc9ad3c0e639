package dev.overtake.engine.ddl;

import dev.overtake.engine.catalog.Cluster;
import dev.overtake.engine.context.StatementContext;
import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;

/** Creates and drops databases. Either must be the only statement of its transaction. */
public final class Databases {
    private Databases() {}

    public static void create(StatementContext context, String name) {
        if (!context.catalog().cluster().tryCreateDatabase(context.transaction(), name)) {
            throw new SqlException(SqlState.DUPLICATE_DATABASE, "database \"" + name + "\" already exists");
        }
    }

    /** No session can be ended from here, so {@code force} is refused if it turns out to be needed. */
    public static void drop(StatementContext context, String name, boolean ifExists, boolean force) {
        if (context.catalog().database().name().equals(name)) {
            throw new SqlException(SqlState.OBJECT_IN_USE, "cannot drop the currently open database");
        }
        try {
            if (!context.catalog().cluster().tryDropDatabase(context.transaction(), context.coroutine(), name)) {
                Excuses.absent(context, Cluster.undefinedDatabase(name), ifExists);
            }
        } catch (SqlException error) {
            throw force && error.state() == SqlState.OBJECT_IN_USE
                    ? SqlException.unsupported("ending other sessions with DROP DATABASE FORCE")
                            .detail(error.detail())
                    : error;
        }
    }
}
