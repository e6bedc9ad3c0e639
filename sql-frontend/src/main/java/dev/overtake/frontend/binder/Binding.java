package dev.overtake.frontend.binder;

import dev.overtake.engine.catalog.RelationName;
import dev.overtake.engine.catalog.TableDefinition;
import dev.overtake.engine.context.StatementContext;
import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import dev.overtake.engine.library.FunctionLibrary;
import dev.overtake.engine.plan.Plan;
import dev.overtake.engine.plan.TableAccess;
import dev.overtake.engine.scalar.Scalar;
import dev.overtake.engine.scalar.Scalar.Slot;
import dev.overtake.engine.type.Type;
import dev.overtake.frontend.ast.QualifiedName;
import dev.overtake.frontend.binder.logical.Logical;
import dev.overtake.ilock.TableLockMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The state of one pass over one statement: its slots, subqueries and locks, and the bounds on its size. */
final class Binding {
    /** A level takes the binder, or the planner, up to 2 KB of a stack of 1 MB. */
    private static final int MAX_DEPTH = 400;

    private static final int MAX_RELATIONS = 1000;
    private static final int MAX_SLOTS = 1 << 18;

    private final StatementContext context;
    private final Parameters parameters;
    private final Coercions coercions;
    private final Overloads overloads;
    private final List<Logical> subqueries = new ArrayList<>();
    private final List<Plan.TableLock> tables = new ArrayList<>();
    private final Map<Scalar, Slot> temporaries = new HashMap<>();
    private final Map<Integer, String> subqueryNames = new HashMap<>();
    private int slotCount;
    private int depth;
    private int deepest;
    private int relations;
    private int effects;

    Binding(StatementContext context, Parameters parameters) {
        this.context = context;
        this.parameters = parameters;
        this.coercions = new Coercions(FunctionLibrary.functions(), parameters, context);
        this.overloads = new Overloads(FunctionLibrary.functions(), coercions);
        this.slotCount = parameters.slotCount();
    }

    StatementContext context() {
        return context;
    }

    Parameters parameters() {
        return parameters;
    }

    Coercions coercions() {
        return coercions;
    }

    Overloads overloads() {
        return overloads;
    }

    int slotCount() {
        return slotCount;
    }

    Slot newSlot(Type type) {
        return new Slot(newSlotIndex(), type);
    }

    int newSlotIndex() {
        if (slotCount == MAX_SLOTS) {
            throw new SqlException(SqlState.STATEMENT_TOO_COMPLEX, "statement has too many columns and expressions");
        }
        return slotCount++;
    }

    /** A slot to keep a value in. Equal values share one, so that expressions written alike are bound alike. */
    Slot temporaryFor(Scalar value) {
        return temporaries.computeIfAbsent(value, _ -> newSlot(value.type()));
    }

    int addSubquery(Logical query) {
        subqueries.add(query);
        return subqueries.size() - 1;
    }

    /** The names of the columns of the scalar subqueries bound so far, by the subquery's offset. */
    Map<Integer, String> subqueryNames() {
        return subqueryNames;
    }

    /** Steps into a nested construct, until {@link #leave}. An error ends the whole pass, and need not leave. */
    void enter(int levels) {
        context.coroutine().preemptionPoint();
        depth += levels;
        deepest = Math.max(deepest, depth);
        if (depth > MAX_DEPTH) {
            throw new SqlException(SqlState.STATEMENT_TOO_COMPLEX, "stack depth limit exceeded");
        }
    }

    void leave(int levels) {
        depth -= levels;
    }

    /** The most levels that what was just bound can have taken. */
    int heightSoFar() {
        return deepest - depth;
    }

    /** Bounds the size of the plan, which inlining can make exponential in that of the text. */
    void countRelation() {
        if (++relations > MAX_RELATIONS) {
            throw new SqlException(SqlState.STATEMENT_TOO_COMPLEX, "statement has too many tables and subqueries");
        }
    }

    /** Notes something that must not be run more or less often than written: a volatile call, or locking. */
    void countEffect() {
        effects++;
    }

    int effects() {
        return effects;
    }

    TableDefinition lockTable(QualifiedName name, TableLockMode mode) {
        if (name.database() != null && !name.database().equals(context.databaseName())) {
            throw SystemNames.crossDatabase(name.dotted(), name.offset());
        }
        TableDefinition table;
        try {
            table = context.catalog()
                    .lockTable(context.transaction(), new RelationName(name.schema(), name.name()), mode);
        } catch (SqlException failure) {
            throw switch (failure.state()) {
                case UNDEFINED_TABLE, WRONG_OBJECT_TYPE, FEATURE_NOT_SUPPORTED -> failure.position(name.offset());
                default -> failure;
            };
        }
        if (tables.stream().noneMatch(lock -> lock.table().oid() == table.oid() && lock.mode() == mode)) {
            tables.add(new Plan.TableLock(table, mode));
        }
        return table;
    }

    /** Gives slots to the columns of a table, and to the stored row itself if it is to be locked or changed. */
    TableAccess access(TableDefinition table, String alias, boolean needsRow) {
        List<TableAccess.Column> columns = table.columns().stream()
                .map(column -> new TableAccess.Column(column, newSlot(column.type())))
                .toList();
        return new TableAccess(table, alias, columns, needsRow ? newSlotIndex() : TableAccess.NO_SLOT);
    }

    BoundStatement finish(Plan.Command command, Rows result) {
        return new BoundStatement(
                command,
                result.plan(),
                List.copyOf(subqueries),
                slotCount,
                parameters.types(),
                parameters.lifted(),
                result.attributes().stream().map(Attribute::asResult).toList(),
                List.copyOf(tables),
                tables.stream().anyMatch(lock -> lock.mode() != TableLockMode.ACCESS_SHARE));
    }
}
