package dev.overtake.frontend.binder;

import dev.overtake.engine.catalog.ColumnDefinition;
import dev.overtake.engine.catalog.TableDefinition;
import dev.overtake.engine.context.StatementContext;
import dev.overtake.engine.plan.PlanNode.Check;
import dev.overtake.engine.scalar.Scalar;
import dev.overtake.engine.scalar.Scalar.Constant;
import dev.overtake.engine.type.Type;
import dev.overtake.frontend.ast.Expression;
import dev.overtake.frontend.parser.Parser;
import java.util.List;

/** Binds the expressions of a table's definition, to validate them and to apply them to existing rows. */
public final class ColumnExpressions {
    /** A column that a CHECK constraint may read. */
    public record Column(String name, Type type, int typmod) {}

    /**
     * A bound CHECK constraint.
     *
     * @param condition reads column {@code i} from slot {@code i}
     * @param columns the positions of the columns that it reads, in ascending order
     * @param slotCount the size of the frame that it needs
     */
    public record BoundCheck(Scalar condition, List<Integer> columns, int slotCount) {}

    private ColumnExpressions() {}

    /** A DEFAULT, cast and fitted to its column. */
    public static Scalar bindDefault(
            Expression expression, String columnName, Type type, int typmod, StatementContext context) {
        return bindDefault(
                expression, columnName, new DeclaredType(type, typmod), new Binding(context, Parameters.none()));
    }

    public static BoundCheck bindCheck(
            Expression condition, String tableName, List<Column> columns, StatementContext context) {
        var binding = new Binding(context, Parameters.none());
        List<Attribute> attributes = columns.stream()
                .map(column -> new Attribute(column.name(), binding.newSlot(column.type()), column.typmod()))
                .toList();
        Scope scope = checkScope(tableName, attributes, binding);
        Scalar bound = scope.condition(condition, "CHECK");
        List<Integer> read = scope.block().referencesSince(0).stream()
                .map(reference -> reference.attribute().slot().index())
                .distinct()
                .sorted()
                .toList();
        return new BoundCheck(bound, read, binding.slotCount());
    }

    /** The value of a column for which a write gives none. */
    static Scalar defaultOf(ColumnDefinition column, Binding binding) {
        ColumnDefinition.Default stored = column.defaultValue();
        if (stored == null) {
            return Constant.nullOf(column.type());
        }
        var type = new DeclaredType(column.type(), column.typmod());
        return bindDefault(Parser.parseExpression(stored.sql()), column.name(), type, binding);
    }

    /** The CHECK constraints of a table, on the given row. */
    static List<Check> checksOf(TableDefinition table, List<Attribute> row, Binding binding) {
        Scope scope = checkScope(table.name(), row, binding);
        return table.checks().stream()
                .map(check -> new Check(check.name(), scope.condition(Parser.parseExpression(check.sql()), "CHECK")))
                .toList();
    }

    private static Scalar bindDefault(Expression expression, String columnName, DeclaredType type, Binding binding) {
        Operand value = Scope.outermost(binding).in(Clause.DEFAULT).bind(expression);
        return binding.coercions().assign(value, columnName, type, "default expression");
    }

    private static Scope checkScope(String tableName, List<Attribute> row, Binding binding) {
        return Scope.outermost(binding)
                .seeing(List.of(RangeVariable.of(tableName, row)))
                .in(Clause.CHECK);
    }
}
