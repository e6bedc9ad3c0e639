package dev.overtake.frontend.binder;

import dev.overtake.engine.catalog.ColumnDefinition;
import dev.overtake.engine.catalog.TableDefinition;
import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import dev.overtake.engine.plan.PlanNode.Check;
import dev.overtake.engine.plan.TableAccess;
import dev.overtake.engine.scalar.Scalar;
import dev.overtake.frontend.ast.Expression;
import dev.overtake.frontend.ast.FromItem;
import dev.overtake.frontend.ast.Identifier;
import dev.overtake.ilock.TableLockMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The table that a statement writes to. */
final class TargetTable {
    private final Binding binding;
    private final TableAccess access;
    private final RangeVariable variable;
    private final Map<Integer, Scalar> defaults = new HashMap<>();

    /** @param readsRows whether the statement changes rows that exist */
    TargetTable(FromItem.Table item, boolean readsRows, Binding binding) {
        this.binding = binding;
        TableDefinition table = binding.lockTable(item.name(), TableLockMode.ROW_EXCLUSIVE);
        this.access = binding.access(table, FromClause.nameOf(item), readsRows);
        this.variable = RangeVariable.of(access);
    }

    TableDefinition table() {
        return access.table();
    }

    TableAccess access() {
        return access;
    }

    RangeVariable variable() {
        return variable;
    }

    ColumnDefinition column(Identifier name) {
        ColumnDefinition column = table().column(name.name());
        if (column == null) {
            throw new SqlException(
                            SqlState.UNDEFINED_COLUMN,
                            "column \"" + name.name() + "\" of relation \"" + table().name() + "\" does not exist")
                    .position(name.offset());
        }
        return column;
    }

    /** The named columns, or all if none is named. */
    List<ColumnDefinition> columns(List<Identifier> names) {
        var columns = new ArrayList<ColumnDefinition>();
        var seen = new HashSet<String>();
        for (Identifier name : names) {
            columns.add(column(name));
            if (!seen.add(name.name())) {
                throw new SqlException(
                                SqlState.DUPLICATE_COLUMN, "column \"" + name.name() + "\" specified more than once")
                        .position(name.offset());
            }
        }
        return names.isEmpty() ? table().columns() : columns;
    }

    /** Binds a value for a column: null if it is the word DEFAULT. */
    static @Nullable Operand bindValue(Expression value, Scope scope) {
        return value instanceof Expression.Default ? null : scope.bind(value);
    }

    /** What to store in a column: the value, cast and fitted, or the column's default if there is none. */
    Scalar assign(ColumnDefinition column, @Nullable Operand value) {
        if (value == null) {
            return defaults.computeIfAbsent(column.index(), _ -> ColumnExpressions.defaultOf(column, binding));
        }
        return binding.coercions()
                .assign(value, column.name(), new DeclaredType(column.type(), column.typmod()), "expression");
    }

    List<Check> checks() {
        return ColumnExpressions.checksOf(table(), variable.attributes(), binding);
    }
}
