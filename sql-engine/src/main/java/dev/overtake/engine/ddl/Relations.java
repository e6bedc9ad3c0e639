package dev.overtake.engine.ddl;

import dev.overtake.engine.catalog.CatalogSession;
import dev.overtake.engine.catalog.IndexDefinition;
import dev.overtake.engine.catalog.Relation;
import dev.overtake.engine.catalog.RelationName;
import dev.overtake.engine.catalog.Schemas;
import dev.overtake.engine.catalog.SequenceDefinition;
import dev.overtake.engine.catalog.TableDefinition;
import dev.overtake.engine.context.StatementContext;
import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import dev.overtake.ilock.TableLockMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What DDL does alike to tables, indexes and sequences: finds them, or finds their names free, and renames them. */
public final class Relations {
    private Relations() {}

    /** A class of relations, and what messages call it. */
    record Kind<R extends Relation>(Class<R> type, String article, String noun, SqlState undefined) {
        static final Kind<TableDefinition> TABLE =
                new Kind<>(TableDefinition.class, "a", "table", SqlState.UNDEFINED_TABLE);
        static final Kind<IndexDefinition> INDEX =
                new Kind<>(IndexDefinition.class, "an", "index", SqlState.UNDEFINED_OBJECT);
        static final Kind<SequenceDefinition> SEQUENCE =
                new Kind<>(SequenceDefinition.class, "a", "sequence", SqlState.UNDEFINED_TABLE);

        static Kind<?> of(Relation relation) {
            return switch (relation) {
                case TableDefinition _ -> TABLE;
                case IndexDefinition _ -> INDEX;
                case SequenceDefinition _ -> SEQUENCE;
            };
        }

        SqlException mismatch(Relation relation) {
            return new SqlException(
                    SqlState.WRONG_OBJECT_TYPE, "\"" + relation.name() + "\" is not " + article + " " + noun);
        }
    }

    /** Locks the target of an ALTER exclusively. Null, after a notice, if {@code ifExists} excuses its absence. */
    public static @Nullable Relation lockToAlter(StatementContext context, RelationName name, boolean ifExists) {
        if (!ifExists) {
            return lock(context, name, TableLockMode.ACCESS_EXCLUSIVE);
        }
        Relation relation = context.catalog().lock(context.transaction(), name, TableLockMode.ACCESS_EXCLUSIVE);
        if (relation == null) {
            Excuses.absent(context, CatalogSession.undefined(RelationName.of(name.name())), true);
        }
        return relation;
    }

    public static TableDefinition lockTable(StatementContext context, RelationName name, TableLockMode mode) {
        return asTable(lock(context, name, mode));
    }

    public static TableDefinition asTable(Relation relation) {
        if (relation instanceof TableDefinition table) {
            return table;
        }
        throw Kind.TABLE.mismatch(relation);
    }

    public static void rename(StatementContext context, Relation relation, String newName) {
        Relation renamed = switch (relation) {
            case TableDefinition table -> table.withName(newName);
            case IndexDefinition index -> {
                if (index.kind().isConstraint() && !index.name().equals(newName)) {
                    Constraints.requireFreeName(context.catalog().table(index.tableOid()), newName);
                }
                yield index.withName(newName);
            }
            // Defaults call nextval with the sequence's name.
            case SequenceDefinition _ -> throw SqlException.unsupported("renaming a sequence");
        };
        if (!context.catalog().tryRename(context.transaction(), renamed)) {
            throw duplicate(newName);
        }
    }

    /** IF NOT EXISTS, before the rest of the statement is looked at: true, after a notice, if the name is taken. */
    public static boolean skipIfExists(StatementContext context, RelationName name) {
        boolean exists = exists(context, Schemas.existing(name), name.name());
        if (exists) {
            Excuses.present(context, duplicate(name.name()), true);
        }
        return exists;
    }

    /** Locks the targets of a DROP, all before any goes, and returns each once. */
    static <R extends Relation> List<R> lockToDrop(
            StatementContext context, Kind<R> kind, List<RelationName> names, boolean ifExists) {
        Map<Integer, R> targets = new LinkedHashMap<>();
        for (RelationName name : names) {
            Relation relation = context.catalog().lock(context.transaction(), name, TableLockMode.ACCESS_EXCLUSIVE);
            if (relation == null) {
                String schema = Schemas.of(name);
                SqlException absence = Schemas.exists(schema)
                        ? new SqlException(kind.undefined(), kind.noun() + " \"" + name.name() + "\" does not exist")
                        : Schemas.undefined(schema);
                Excuses.absent(context, absence, ifExists);
            } else if (kind.type().isInstance(relation)) {
                targets.put(relation.oid(), kind.type().cast(relation));
            } else {
                Kind<?> actual = Kind.of(relation);
                throw kind.mismatch(relation)
                        .hint("Use DROP %s to remove %s %s."
                                .formatted(actual.noun().toUpperCase(Locale.ROOT), actual.article(), actual.noun()));
            }
        }
        return List.copyOf(targets.values());
    }

    /** Whether a relation has this name now. One that is still being created shows only in {@link #create}. */
    static boolean exists(StatementContext context, String schema, String name) {
        return context.catalog().find(context.transaction(), new RelationName(schema, name)) != null;
    }

    /** Enters a relation in the catalog. False, after a notice, if {@code ifNotExists} excuses its name being taken. */
    static boolean create(StatementContext context, Relation relation, boolean ifNotExists) {
        boolean created = context.catalog().tryCreate(context.transaction(), relation);
        if (!created) {
            Excuses.present(context, duplicate(relation.name()), ifNotExists);
        }
        return created;
    }

    static SqlException duplicate(String name) {
        return new SqlException(SqlState.DUPLICATE_TABLE, "relation \"" + name + "\" already exists");
    }

    private static Relation lock(StatementContext context, RelationName name, TableLockMode mode) {
        Schemas.existing(name);
        Relation relation = context.catalog().lock(context.transaction(), name, mode);
        if (relation == null) {
            throw CatalogSession.undefined(name);
        }
        return relation;
    }
}
