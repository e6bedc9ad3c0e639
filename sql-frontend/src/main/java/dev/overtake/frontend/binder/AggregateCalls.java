package dev.overtake.frontend.binder;

import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import dev.overtake.engine.function.AggregateFunction;
import dev.overtake.engine.plan.PlanNode;
import dev.overtake.engine.plan.PlanNode.AggregateCall;
import dev.overtake.engine.scalar.Scalar;
import dev.overtake.engine.scalar.Scalar.Slot;
import dev.overtake.frontend.ast.Expression;
import dev.overtake.frontend.ast.SortKey;
import dev.overtake.frontend.binder.logical.Scalars;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Binds one call of an aggregate. The call belongs to the innermost query block whose columns it reads, which need not
 * be the one that it is written in; so this is created before the arguments are bound, to see what they read.
 */
final class AggregateCalls {
    /** How much had been collected for an enclosing block before the call. */
    private record Mark(Scope level, int references, int aggregates) {
        boolean wasRead() {
            return level.block().referenceCount() > references || wasAggregated();
        }

        boolean wasAggregated() {
            return level.block().aggregateOffsets().size() > aggregates;
        }
    }

    private final Scope scope;
    private final List<Mark> marks = new ArrayList<>();

    AggregateCalls(Scope scope) {
        this.scope = scope;
        for (Scope level = scope; level != null; level = level.outer()) {
            marks.add(new Mark(
                    level,
                    level.block().referenceCount(),
                    level.block().aggregateOffsets().size()));
        }
    }

    /** Enters the call in its block, and returns the slot that will hold its result. */
    Slot bind(Expression.FunctionCall call, AggregateFunction function, List<Scalar> arguments) {
        if (arguments.isEmpty() && !call.star()) {
            throw new SqlException(
                            SqlState.WRONG_OBJECT_TYPE,
                            call.name().dotted() + "(*) must be used to call a parameterless aggregate function")
                    .position(call.offset());
        }
        Scalar filter = call.filter() == null ? null : scope.in(Clause.FILTER).condition(call.filter(), "FILTER");
        List<PlanNode.SortKey> order = order(call, arguments);
        QueryBlock block = owner(call.offset());
        block.aggregateOffsets().add(call.offset());
        for (AggregateCall earlier : block.aggregates()) {
            if (earlier.function().equals(function)
                    && earlier.arguments().equals(arguments)
                    && earlier.distinct() == call.distinct()
                    && earlier.order().equals(order)
                    && Objects.equals(earlier.filter(), filter)
                    && arguments.stream().noneMatch(argument -> Scalars.contains(argument, Scalars::isVolatileCall))) {
                return earlier.target();
            }
        }
        Slot target = scope.binding().newSlot(function.resultType());
        block.aggregates().add(new AggregateCall(target, function, arguments, call.distinct(), order, filter));
        return target;
    }

    private List<PlanNode.SortKey> order(Expression.FunctionCall call, List<Scalar> arguments) {
        var order = new ArrayList<PlanNode.SortKey>();
        for (SortKey key : call.orderBy()) {
            Scalar value = scope.coercions()
                    .typed(scope.pinningLiterals().bind(key.expression()))
                    .scalar();
            if (call.distinct() && arguments.stream().noneMatch(argument -> isOrRelabels(argument, value))) {
                throw new SqlException(
                                SqlState.INVALID_COLUMN_REFERENCE,
                                "in an aggregate with DISTINCT, ORDER BY expressions must appear in argument list")
                        .position(key.expression().start());
            }
            order.add(new PlanNode.SortKey(value, key.descending(), key.nullsFirst()));
        }
        return List.copyOf(order);
    }

    private static boolean isOrRelabels(Scalar argument, Scalar value) {
        return argument.equals(value)
                || (argument instanceof Scalar.Relabel relabel
                        && relabel.operand().equals(value));
    }

    private QueryBlock owner(int offset) {
        Mark owner = marks.stream().filter(Mark::wasRead).findFirst().orElse(marks.getFirst());
        QueryBlock block = owner.level().block();
        if (owner.wasAggregated()) {
            throw new SqlException(SqlState.GROUPING_ERROR, "aggregate function calls cannot be nested")
                    .position(block.aggregateOffsets().get(owner.aggregates()));
        }
        if (!owner.level().clause().allowsAggregates()) {
            throw notAllowed(owner.level().clause(), offset);
        }
        block.dropReferencesSince(owner.references());
        return block;
    }

    static SqlException notAllowed(Clause clause, int offset) {
        return new SqlException(SqlState.GROUPING_ERROR, "aggregate functions are not allowed in " + clause.label())
                .position(offset);
    }
}
