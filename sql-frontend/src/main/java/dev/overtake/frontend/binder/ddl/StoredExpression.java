package dev.overtake.frontend.binder.ddl;

import dev.overtake.engine.catalog.ColumnDefinition;
import dev.overtake.engine.context.StatementContext;
import dev.overtake.engine.ddl.Columns;
import dev.overtake.engine.expression.Formula;
import dev.overtake.engine.function.Volatility;
import dev.overtake.engine.library.SequenceFunctions;
import dev.overtake.engine.scalar.Scalar;
import dev.overtake.engine.type.Text;
import dev.overtake.engine.type.Types;
import dev.overtake.engine.type.Values;
import dev.overtake.frontend.ast.SourceExpression;
import dev.overtake.frontend.binder.ColumnExpressions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A default or a check, ready for the catalog.
 *
 * <p>PostgreSQL keeps the bound tree, where this server keeps text and binds it again for each plan. So the text is
 * made to mean the same in any session at any time: a literal such as {@code 'now'}, or a timestamp without its zone,
 * is replaced by the value that it has here and now, and columns lose the name of their table, which may change.
 *
 * @param sequenceOids the sequences that it names, which are locked
 */
record StoredExpression(String sql, Scalar bound, List<Integer> sequenceOids) {
    static StoredExpression ofDefault(SourceExpression source, ColumnDefinition column, StatementContext context) {
        Scalar bound = ColumnExpressions.bindDefault(
                source.expression(), column.name(), column.type(), column.typmod(), context);
        return of(source, bound, context);
    }

    static StoredExpression of(SourceExpression source, Scalar bound, StatementContext context) {
        Map<String, List<String>> readings = new HashMap<>();
        List<Integer> sequenceOids = new ArrayList<>();
        for (Scalar node : nodes(bound)) {
            if (node instanceof Scalar.CastViaText(Scalar.Constant literal, var type)
                    && literal.type().equals(Types.UNKNOWN)
                    && literal.object() instanceof Text written
                    && type.inputDependsOnSession()) {
                Text reading = type.toText(valueOf(new Formula(node, 0, context)), 0, context);
                readings.computeIfAbsent(written.toString(), _ -> new ArrayList<>())
                        .add(reading.toString());
            } else if (node instanceof Scalar.Call call && SequenceFunctions.takesSequence(call.function())) {
                Text name = constantText(call.arguments().getFirst());
                if (name != null) {
                    sequenceOids.add(SequenceFunctions.lock(context, name).oid());
                }
            }
        }
        return new StoredExpression(SourceText.settle(source.text(), readings), bound, sequenceOids);
    }

    ColumnDefinition.Default asDefault() {
        return new ColumnDefinition.Default(sql, sequenceOids);
    }

    /** What this default gives to the rows that are older than its column. */
    Columns.Filling asFilling(StatementContext context) {
        boolean isVolatile = false;
        int slotCount = 0;
        for (Scalar node : nodes(bound)) {
            isVolatile |= node instanceof Scalar.Call call && call.function().volatility() == Volatility.VOLATILE;
            if (node instanceof Scalar.Let let) {
                slotCount = Math.max(slotCount, let.slot().index() + 1);
            }
        }
        var formula = new Formula(bound, slotCount, context);
        return isVolatile
                ? new Columns.Filling.EachItsOwn(() -> valueOf(formula))
                : new Columns.Filling.Same(valueOf(formula));
    }

    /** Evaluates a formula into slot 0. */
    private static Values valueOf(Formula formula) {
        Scalar.Constant constant = formula.evaluate();
        var value = new Values(1);
        if (constant.type().isWord() && !constant.isNull()) {
            value.setWord(0, constant.word());
        } else {
            value.setObject(0, constant.object());
        }
        return value;
    }

    private static @Nullable Text constantText(Scalar scalar) {
        return scalar instanceof Scalar.Constant constant && constant.object() instanceof Text text ? text : null;
    }

    private static List<Scalar> nodes(Scalar root) {
        List<Scalar> nodes = new ArrayList<>(List.of(root));
        for (int i = 0; i < nodes.size(); i++) {
            nodes.addAll(nodes.get(i).children());
        }
        return nodes;
    }
}
