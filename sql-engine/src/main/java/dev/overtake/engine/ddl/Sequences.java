package dev.overtake.engine.ddl;

import dev.overtake.engine.catalog.CatalogSession;
import dev.overtake.engine.catalog.ColumnDefinition;
import dev.overtake.engine.catalog.Relation;
import dev.overtake.engine.catalog.RelationName;
import dev.overtake.engine.catalog.Schemas;
import dev.overtake.engine.catalog.SequenceDefinition;
import dev.overtake.engine.catalog.TableDefinition;
import dev.overtake.engine.context.StatementContext;
import dev.overtake.engine.error.Notice;
import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import dev.overtake.ilock.SharedLock;
import dev.overtake.ilock.TableLockMode;
import dev.overtake.store.Sequence;
import dev.overtake.store.Transaction;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Creates and drops sequences, and keeps the defaults that draw from them from being left without. */
public final class Sequences {
    private Sequences() {}

    /** A column whose default names a sequence. */
    private record Dependent(TableDefinition table, ColumnDefinition column) {
        @Override
        public String toString() {
            return "default value for column " + column.name() + " of table " + table.name();
        }
    }

    public static void create(
            StatementContext context, RelationName name, SequenceOptions options, boolean ifNotExists) {
        SequenceDefinition sequence = define(context, Schemas.existing(name), name.name(), options, null);
        if (!Relations.create(context, sequence, ifNotExists)) {
            context.transaction().dropSequence(sequence.storage());
        }
    }

    /** Creates the sequence of a serial column. */
    public static SequenceDefinition createFor(
            StatementContext context, TableDefinition table, ColumnDefinition column) {
        var owner = new SequenceDefinition.Owner(table.oid(), column.index());
        SequenceDefinition unnamed = define(context, table.schema(), "", SequenceOptions.serial(column.type()), owner);
        return unnamed.withName(new GeneratedName(table.name(), List.of(column.name()), "seq")
                .choose(name -> context.catalog().tryCreate(context.transaction(), unnamed.withName(name))));
    }

    public static void drop(StatementContext context, List<RelationName> names, boolean ifExists, boolean cascade) {
        for (SequenceDefinition sequence : Relations.lockToDrop(context, Relations.Kind.SEQUENCE, names, ifExists)) {
            drop(context, sequence, "sequence " + sequence.name(), cascade);
        }
    }

    /**
     * Drops a sequence that is locked exclusively. Whoever defines a default locks its sequences, so no dependent can
     * be on its way.
     *
     * @param target what the statement asked to drop
     */
    static void drop(StatementContext context, SequenceDefinition sequence, String target, boolean cascade) {
        CatalogSession catalog = context.catalog();
        List<Dependent> dependents = dependents(catalog, sequence);
        if (!cascade && !dependents.isEmpty()) {
            throw new SqlException(
                            SqlState.DEPENDENT_OBJECTS_STILL_EXIST,
                            "cannot drop " + target + " because other objects depend on it")
                    .detail(dependents.stream()
                            .map(dependent -> dependent + " depends on sequence " + sequence.name())
                            .collect(Collectors.joining("\n")))
                    .hint("Use DROP ... CASCADE to drop the dependent objects too.");
        }
        for (Dependent dependent : dependents) {
            catalog.lock(context.transaction(), dependent.table().oid(), TableLockMode.ACCESS_EXCLUSIVE);
        }
        // Looked for again, since the tables may have changed while their locks were awaited.
        for (Dependent dependent : dependents(catalog, sequence)) {
            Columns.setDefault(context, catalog.table(dependent.table().oid()), dependent.column(), null);
            context.notice(Notice.notice(SqlState.SUCCESSFUL_COMPLETION, "drop cascades to " + dependent));
        }
        catalog.drop(context.transaction(), sequence);
    }

    /** Locks exclusively the sequences that some columns of a table own. */
    static List<SequenceDefinition> lockOwned(StatementContext context, TableDefinition table, IntPredicate columns) {
        List<SequenceDefinition> owned = new ArrayList<>();
        for (SequenceDefinition sequence : byAge(context.catalog(), SequenceDefinition.class)) {
            SequenceDefinition.Owner owner = sequence.owner();
            if (owner != null
                    && owner.tableOid() == table.oid()
                    && columns.test(owner.column())
                    && context.catalog().lock(context.transaction(), sequence.oid(), TableLockMode.ACCESS_EXCLUSIVE)
                            instanceof SequenceDefinition locked) {
                owned.add(locked);
            }
        }
        return owned;
    }

    /** Unlike {@code setval}, this is undone by a rollback, because the counter is replaced rather than set. */
    static void restart(StatementContext context, SequenceDefinition sequence) {
        Transaction transaction = context.transaction();
        context.catalog().replace(transaction, sequence.withStorage(transaction.createSequence(sequence.start())));
        transaction.dropSequence(sequence.storage());
    }

    private static SequenceDefinition define(
            StatementContext context,
            String schema,
            String name,
            SequenceOptions options,
            SequenceDefinition.@Nullable Owner owner) {
        Sequence.Range range = options.checkedRange();
        long start = options.checkedStart(range);
        return new SequenceDefinition(
                context.catalog().cluster().newOid(),
                schema,
                name,
                options.type(),
                start,
                range,
                owner,
                context.transaction().createSequence(start),
                new SharedLock());
    }

    private static List<Dependent> dependents(CatalogSession catalog, SequenceDefinition sequence) {
        List<Dependent> dependents = new ArrayList<>();
        for (TableDefinition table : byAge(catalog, TableDefinition.class)) {
            for (ColumnDefinition column : table.columns()) {
                ColumnDefinition.Default value = column.defaultValue();
                if (value != null && value.sequenceOids().contains(sequence.oid())) {
                    dependents.add(new Dependent(table, column));
                }
            }
        }
        return dependents;
    }

    private static <R extends Relation> List<R> byAge(CatalogSession catalog, Class<R> type) {
        return catalog.relations().stream()
                .filter(type::isInstance)
                .map(type::cast)
                .sorted(Comparator.comparingInt(Relation::oid))
                .toList();
    }
}
