package dev.overtake.frontend.binder.ddl;

import dev.overtake.engine.context.StatementContext;
import dev.overtake.engine.ddl.Databases;
import dev.overtake.engine.ddl.Indexes;
import dev.overtake.engine.ddl.SequenceOptions;
import dev.overtake.engine.ddl.Sequences;
import dev.overtake.engine.ddl.Tables;
import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import dev.overtake.engine.type.Types;
import dev.overtake.frontend.ast.Statement;
import dev.overtake.frontend.binder.TypeNames;
import java.util.Objects;

/** The session's entry to DDL. */
public final class DataDefinition {
    private DataDefinition() {}

    /**
     * Runs a statement in the open transaction, and returns its command tag. The caller has checked that the
     * transaction may write, and that CREATE or DROP DATABASE is alone in it. If this fails, the caller must roll back.
     */
    public static String run(Statement.Definition statement, StatementContext context) {
        switch (statement) {
            case Statement.CreateTable create -> CreateTable.run(create, context);
            case Statement.AlterTable alter -> AlterTable.run(alter, context);
            case Statement.CreateIndex create -> CreateIndex.run(create, context);
            case Statement.CreateSequence create -> createSequence(create, context);
            case Statement.Drop drop -> drop(drop, context);
            // CASCADE follows foreign keys, of which there are none.
            case Statement.Truncate truncate ->
                Tables.truncate(context, Names.of(truncate.tables(), context), truncate.restartIdentity());
            case Statement.CreateDatabase create -> {
                DatabaseOptions.check(create.options(), context);
                Databases.create(context, create.name().name());
            }
            case Statement.DropDatabase drop ->
                Databases.drop(context, drop.name().name(), drop.ifExists(), drop.force());
        }
        return tag(statement);
    }

    /** The command tag, which is also what errors call the statement. */
    public static String tag(Statement.Definition statement) {
        return switch (statement) {
            case Statement.CreateTable _ -> "CREATE TABLE";
            case Statement.AlterTable _ -> "ALTER TABLE";
            case Statement.CreateIndex _ -> "CREATE INDEX";
            case Statement.CreateSequence _ -> "CREATE SEQUENCE";
            case Statement.Drop drop -> "DROP " + drop.kind();
            case Statement.Truncate _ -> "TRUNCATE TABLE";
            case Statement.CreateDatabase _ -> "CREATE DATABASE";
            case Statement.DropDatabase _ -> "DROP DATABASE";
        };
    }

    private static void drop(Statement.Drop drop, StatementContext context) {
        var names = Names.of(drop.names(), context);
        switch (drop.kind()) {
            case TABLE -> Tables.drop(context, names, drop.ifExists(), drop.cascade());
            case INDEX -> Indexes.drop(context, names, drop.ifExists());
            case SEQUENCE -> Sequences.drop(context, names, drop.ifExists(), drop.cascade());
        }
    }

    private static void createSequence(Statement.CreateSequence create, StatementContext context) {
        // CACHE only permits gaps between the values of different sessions, so any size is honoured by leaving none.
        if (create.cache() != null && create.cache() <= 0) {
            throw new SqlException(
                    SqlState.INVALID_PARAMETER_VALUE, "CACHE (" + create.cache() + ") must be greater than zero");
        }
        var options = new SequenceOptions(
                create.type() == null
                        ? Types.INT8
                        : TypeNames.resolve(create.type()).type(),
                Objects.requireNonNullElse(create.increment(), 1L),
                create.minimum(),
                create.maximum(),
                create.start(),
                create.cycle());
        Sequences.create(context, Names.of(create.name(), context), options, create.ifNotExists());
    }
}
