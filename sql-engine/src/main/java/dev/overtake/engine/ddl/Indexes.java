package dev.overtake.engine.ddl;

import dev.overtake.engine.catalog.IndexDefinition;
import dev.overtake.engine.catalog.RelationName;
import dev.overtake.engine.catalog.TableDefinition;
import dev.overtake.engine.catalog.Violations;
import dev.overtake.engine.context.StatementContext;
import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import dev.overtake.engine.row.KeyColumn;
import dev.overtake.engine.row.KeyLayout;
import dev.overtake.store.Index;
import dev.overtake.store.UniqueViolation;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Creates and drops indexes. */
public final class Indexes {
    private static final int MAX_COLUMNS = 32;

    private Indexes() {}

    /** Builds an index on a table that is locked in SHARE mode or stronger, under a generated name if it has none. */
    public static void create(
            StatementContext context,
            TableDefinition table,
            @Nullable String givenName,
            IndexDefinition.Kind kind,
            List<KeyColumn> columns,
            boolean ifNotExists) {
        if (columns.size() > MAX_COLUMNS) {
            throw new SqlException(
                    SqlState.TOO_MANY_COLUMNS, "cannot use more than " + MAX_COLUMNS + " columns in an index");
        }
        if (givenName != null && Relations.exists(context, table.schema(), givenName)) {
            Excuses.present(context, Relations.duplicate(givenName), ifNotExists);
            return;
        }
        GeneratedName generated = generatedName(table, kind, columns);
        String name = givenName != null ? givenName : generated.choose(next -> isFree(context, table, kind, next));
        var keys = new KeyLayout(table.layout(), columns, kind.isUnique());
        int oid = context.catalog().cluster().newOid();
        var index = new IndexDefinition(
                oid, table.schema(), name, table.oid(), kind, keys, build(context, table, name, keys));
        // The name looked free, but another transaction may be creating it too.
        if (givenName == null) {
            generated.choose(next -> isFree(context, table, kind, next)
                    && context.catalog().tryCreate(context.transaction(), index.withName(next)));
        } else if (!Relations.create(context, index, ifNotExists)) {
            context.transaction().dropIndex(index.storage());
        }
    }

    public static void drop(StatementContext context, List<RelationName> names, boolean ifExists) {
        for (IndexDefinition index : Relations.lockToDrop(context, Relations.Kind.INDEX, names, ifExists)) {
            if (index.kind().isConstraint()) {
                String constraint = "constraint " + index.name() + " on table "
                        + context.catalog().table(index.tableOid()).name();
                throw new SqlException(
                                SqlState.DEPENDENT_OBJECTS_STILL_EXIST,
                                "cannot drop index " + index.name() + " because " + constraint + " requires it")
                        .hint("You can drop " + constraint + " instead.");
            }
            context.catalog().drop(context.transaction(), index);
        }
    }

    private static Index build(StatementContext context, TableDefinition table, String name, KeyLayout keys) {
        try {
            return context.transaction().createIndex(table.storage(), keys);
        } catch (UniqueViolation violation) {
            throw new SqlException(SqlState.UNIQUE_VIOLATION, "could not create unique index \"" + name + "\"")
                    .detail(Violations.describeKey(table, keys.columns(), violation.data(), context)
                            + " is duplicated.")
                    .schema(table.schema())
                    .table(table.name())
                    .constraint(name);
        }
    }

    private static boolean isFree(
            StatementContext context, TableDefinition table, IndexDefinition.Kind kind, String name) {
        return !Relations.exists(context, table.schema(), name)
                && !(kind.isConstraint() && Constraints.isUsedInSchema(context, table.schema(), name));
    }

    private static GeneratedName generatedName(TableDefinition table, IndexDefinition.Kind kind, List<KeyColumn> key) {
        List<String> columns = new ArrayList<>();
        for (KeyColumn part : key) {
            String name = table.columnAt(part.column()).name();
            String distinct = name;
            for (int repeat = 1; columns.contains(distinct); repeat++) {
                distinct = name + repeat;
            }
            columns.add(distinct);
        }
        return switch (kind) {
            case PRIMARY_KEY -> new GeneratedName(table.name(), List.of(), "pkey");
            case UNIQUE_CONSTRAINT -> new GeneratedName(table.name(), columns, "key");
            case PLAIN, UNIQUE -> new GeneratedName(table.name(), columns, "idx");
        };
    }
}
