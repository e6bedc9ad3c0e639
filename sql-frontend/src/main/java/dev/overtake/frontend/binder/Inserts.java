package dev.overtake.frontend.binder;

import dev.overtake.engine.catalog.ColumnDefinition;
import dev.overtake.engine.catalog.TableDefinition;
import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import dev.overtake.engine.plan.CopyOptions;
import dev.overtake.engine.plan.PlanNode.Assignment;
import dev.overtake.engine.plan.TableAccess;
import dev.overtake.engine.scalar.Scalar;
import dev.overtake.engine.scalar.Scalar.Slot;
import dev.overtake.frontend.ast.Expression;
import dev.overtake.frontend.ast.FromItem;
import dev.overtake.frontend.ast.Identifier;
import dev.overtake.frontend.ast.Query;
import dev.overtake.frontend.ast.Statement;
import dev.overtake.frontend.binder.logical.Logical;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Binds INSERT, and COPY FROM as an insert of the rows that the client sends. */
final class Inserts {
    private final TargetTable target;
    private final List<Identifier> names;
    private final List<ColumnDefinition> columns;
    private final Scope scope;

    private Inserts(FromItem.Table table, List<Identifier> names, Scope scope) {
        this.target = new TargetTable(table, false, scope.binding());
        this.names = names;
        this.columns = target.columns(names);
        this.scope = scope;
    }

    static Rows insert(Statement.Insert statement, Scope outside) {
        Scope scope = outside.with(statement.with());
        var inserts = new Inserts(statement.table(), statement.columns(), scope);
        Query source = statement.source();
        Logical insert;
        if (source == null) {
            insert = inserts.insert(Logical.Values.ONE_EMPTY_ROW, List.of());
        } else if (source.body() instanceof Query.Values values && hasOnlyBody(source)) {
            insert = inserts.fromValues(values.rows());
        } else {
            insert = inserts.fromQuery(source);
        }
        return SelectList.returning(statement.returning(), insert, scope.seeing(List.of(inserts.target.variable())));
    }

    static Rows copy(Statement.CopyFrom statement, Scope scope) {
        var inserts = new Inserts(new FromItem.Table(statement.table(), null), statement.columns(), scope);
        TableDefinition table = inserts.target.table();
        CopyOptions options = CopyOptions.of(statement.options().stream()
                .map(option -> new CopyOptions.Option(
                        option.name(),
                        option.value() == null ? option.list() : List.of(option.value()),
                        option.offset()))
                .toList());
        List<TableAccess.Column> fields = inserts.columns.stream()
                .map(column -> new TableAccess.Column(column, scope.binding().newSlot(column.type())))
                .toList();
        var source = new Logical.Copy(new TableAccess(table, table.name(), fields, TableAccess.NO_SLOT), options);
        return new Rows(inserts.insert(source, List.copyOf(source.outputs())), List.of());
    }

    private static boolean hasOnlyBody(Query query) {
        return query.with().isEmpty()
                && query.orderBy().isEmpty()
                && query.limit() == null
                && query.skip() == null
                && query.locking().isEmpty();
    }

    /** Each value is cast to its column by itself: unlike a VALUES query, the rows need have no types in common. */
    private Logical fromValues(List<List<Expression>> rows) {
        Scope place = scope.in(Clause.VALUES);
        var assigned = new ArrayList<List<Scalar>>(rows.size());
        for (List<Expression> row : rows) {
            var operands = new ArrayList<@Nullable Operand>(row.size());
            for (Expression value : row) {
                operands.add(TargetTable.bindValue(value, place));
            }
            Queries.requireSameLength(row, rows.getFirst());
            assigned.add(assign(operands, i -> row.get(i).start()));
        }
        if (assigned.size() == 1) {
            return insert(Logical.Values.ONE_EMPTY_ROW, assigned.getFirst());
        }
        List<Slot> slots = assigned.getFirst().stream()
                .map(value -> scope.binding().newSlot(value.type()))
                .toList();
        return insert(new Logical.Values(slots, assigned), List.copyOf(slots));
    }

    private Logical fromQuery(Query query) {
        BoundQuery source = Queries.bind(query, scope.nested());
        var operands = new ArrayList<@Nullable Operand>();
        source.outputs().forEach(output -> operands.add(output.value()));
        return insert(
                source.plan(),
                assign(operands, i -> source.outputs().get(i).value().offset()));
    }

    private List<Scalar> assign(List<@Nullable Operand> values, IntUnaryOperator offsetOfValue) {
        if (values.size() > columns.size()) {
            throw new SqlException(SqlState.SYNTAX_ERROR, "INSERT has more expressions than target columns")
                    .position(offsetOfValue.applyAsInt(columns.size()));
        }
        if (values.size() < names.size()) {
            throw new SqlException(SqlState.SYNTAX_ERROR, "INSERT has more target columns than expressions")
                    .position(names.get(values.size()).offset());
        }
        return IntStream.range(0, values.size())
                .mapToObj(i -> target.assign(columns.get(i), values.get(i)))
                .toList();
    }

    /** @param values those of the first listed columns; all other columns get their defaults */
    private Logical insert(Logical input, List<Scalar> values) {
        var given = new HashMap<Integer, Scalar>();
        for (int i = 0; i < values.size(); i++) {
            given.put(columns.get(i).index(), values.get(i));
        }
        var row = new ArrayList<Assignment>();
        for (TableAccess.Column column : target.access().columns()) {
            Scalar value = given.get(column.definition().index());
            row.add(new Assignment(column.slot(), value != null ? value : target.assign(column.definition(), null)));
        }
        return new Logical.Insert(input, target.table(), List.copyOf(row), target.checks());
    }
}
