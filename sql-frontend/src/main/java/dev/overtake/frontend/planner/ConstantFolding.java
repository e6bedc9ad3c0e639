package dev.overtake.frontend.planner;

import dev.overtake.coroutine.Coroutine;
import dev.overtake.engine.function.Cast;
import dev.overtake.engine.function.Volatility;
import dev.overtake.engine.library.FunctionLibrary;
import dev.overtake.engine.plan.PlanNode.Assignment;
import dev.overtake.engine.scalar.Scalar;
import dev.overtake.engine.scalar.Scalar.Constant;
import dev.overtake.engine.scalar.Scalar.Slot;
import dev.overtake.engine.type.Types;
import dev.overtake.frontend.binder.BoundStatement;
import dev.overtake.frontend.binder.logical.Logical;
import dev.overtake.frontend.binder.logical.Scalars;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds what PostgreSQL would compute while planning a statement. Its errors come before any row is read or any
 * sequence is advanced, and come even if there is no row.
 *
 * <p>A plan serves many values of its literals and parameters, so nothing is replaced. The result is a scalar over the
 * parameters, evaluated only for its errors: an AND of steps, each of which either evaluates a constant expression or
 * is a guard, which is false where PostgreSQL may drop what follows, as it drops the arms after {@code WHEN true}. In
 * doubt a guard is false, and an error is left to the first row that meets it.
 */
final class ConstantFolding {
    private final List<Logical> subqueries;
    private final Coroutine coroutine;

    /** The parameters, and the temporaries that hold constants. */
    private final BitSet constantSlots = new BitSet();

    /** What computed columns stand for. PostgreSQL puts it in their place, so it folds only those that are used. */
    private final Map<Integer, List<Scalar>> definitions = new HashMap<>();

    private final BitSet expanded = new BitSet();
    private Steps steps = new Steps();

    private static final class Steps {
        final List<Scalar> all = new ArrayList<>();

        /** How many there are without the trailing guards, which protect nothing. */
        int needed;

        void add(Scalar step) {
            all.add(new Scalar.Or(List.of(step, Constant.of(true))));
            needed = all.size();
        }

        void guard(Scalar condition) {
            all.add(condition);
        }

        @Nullable
        Scalar chain() {
            return needed == 0 ? null : Scalars.and(all.subList(0, needed));
        }
    }

    private ConstantFolding(BoundStatement statement, Coroutine coroutine) {
        this.subqueries = statement.subqueries();
        this.coroutine = coroutine;
        constantSlots.set(
                0,
                statement.parameterTypes().size() + statement.liftedLiterals().size());
    }

    /** Null if no constant of the statement can fail. */
    static @Nullable Scalar of(BoundStatement statement, Coroutine coroutine) {
        var folding = new ConstantFolding(statement, coroutine);
        folding.define(statement.root());
        statement.subqueries().forEach(folding::define);
        statement.columns().forEach(column -> folding.visit(new Slot(column.slot(), column.type())));
        folding.visit(statement.root());
        return folding.steps.chain();
    }

    private void define(Logical operator) {
        switch (operator) {
            case Logical.Project project -> project.assignments().forEach(this::define);
            case Logical.Aggregate aggregate -> aggregate.keys().forEach(this::define);
            case Logical.Values(var columns, var rows) when rows.size() == 1 -> define(columns, rows.getFirst());
            case Logical.SetOperation set -> {
                define(set.columns(), set.left().columns());
                define(set.columns(), set.right().columns());
            }
            default -> {}
        }
        for (Logical input : operator.inputs()) {
            define(input);
        }
    }

    private void define(List<Slot> columns, List<Scalar> values) {
        for (int i = 0; i < columns.size(); i++) {
            define(new Assignment(columns.get(i), values.get(i)));
        }
    }

    private void define(Assignment column) {
        if (!column.isIdentity()) {
            definitions
                    .computeIfAbsent(column.target().index(), _ -> new ArrayList<>())
                    .add(column.value());
        }
    }

    private void visit(Logical operator) {
        switch (operator) {
            case Logical.Project _, Logical.SetOperation _ -> {}
            case Logical.Values values when values.rows().size() == 1 -> {}
            case Logical.Filter filter -> scoped(() -> visitJunction(filter.conditions(), false));
            case Logical.Join join -> scoped(() -> visitJunction(join.conditions(), false));
            case Logical.Insert insert -> insert.row().forEach(column -> visit(column.value()));
            case Logical.Update update -> update.changes().forEach(change -> visit(change.value()));
            default -> operator.scalars().forEach(this::visit);
        }
        for (Logical input : operator.inputs()) {
            visit(input);
        }
    }

    private void visit(Scalar scalar) {
        coroutine.preemptionPoint();
        if (isConstant(scalar)) {
            if (Scalars.contains(scalar, ConstantFolding::canFail)) {
                steps.add(new Scalar.IsNull(scalar));
            }
            return;
        }
        switch (scalar) {
            case Slot slot -> expand(slot);
            case Scalar.And and -> scoped(() -> visitJunction(and.operands(), false));
            case Scalar.Or or -> scoped(() -> visitJunction(or.operands(), true));
            case Scalar.Case choice -> scoped(() -> visitCase(choice));
            case Scalar.Coalesce coalesce -> scoped(() -> visitCoalesce(coalesce));
            case Scalar.Let(var slot, var value, var body) -> {
                visit(value);
                if (isConstant(value)) {
                    steps.guard(new Scalar.Let(slot, value, Constant.of(true)));
                } else {
                    definitions.put(slot.index(), List.of(value));
                    expanded.set(slot.index());
                }
                visit(body);
            }
            default -> {
                for (Scalar child : scalar.children()) {
                    visit(child);
                }
                if (scalar instanceof Scalar.Subquery subquery) {
                    visit(subqueries.get(subquery.subplan()));
                }
            }
        }
    }

    private void expand(Slot column) {
        if (!expanded.get(column.index())) {
            expanded.set(column.index());
            for (Scalar value : definitions.getOrDefault(column.index(), List.of())) {
                visit(value);
            }
        }
    }

    private void visitJunction(List<Scalar> operands, boolean decisive) {
        for (Scalar operand : operands) {
            visit(operand);
            guardNotKnownToBe(operand, decisive);
        }
    }

    private void visitCase(Scalar.Case choice) {
        for (Scalar.When branch : choice.branches()) {
            visit(branch.condition());
            scoped(() -> {
                if (isConstant(branch.condition())) {
                    steps.guard(new Scalar.Is(branch.condition(), true));
                } else {
                    guardVaries(branch.condition());
                }
                visit(branch.result());
            });
            guardNotKnownToBe(branch.condition(), true);
        }
        visit(choice.otherwise());
    }

    private void visitCoalesce(Scalar.Coalesce coalesce) {
        for (Scalar operand : coalesce.operands()) {
            visit(operand);
            if (isConstant(operand)) {
                steps.guard(new Scalar.IsNull(operand));
            } else {
                guardVaries(operand);
            }
        }
    }

    /** Confines the guards that {@code part} adds to the steps that it adds. */
    private void scoped(Runnable part) {
        Steps outer = steps;
        steps = new Steps();
        part.run();
        Scalar chain = steps.chain();
        steps = outer;
        if (chain != null) {
            steps.add(chain);
        }
    }

    private void guardNotKnownToBe(Scalar condition, boolean value) {
        if (isConstant(condition)) {
            steps.guard(new Scalar.Not(new Scalar.Is(condition, value)));
        } else {
            guardVaries(condition);
        }
    }

    /** Passes only if the scalar cannot be reduced to a constant, as {@code a = NULL} and {@code a OR true} can. */
    private void guardVaries(Scalar scalar) {
        switch (scalar) {
            case Slot slot -> {
                if (definitions.containsKey(slot.index())) {
                    steps.guard(Constant.of(false));
                }
            }
            case Scalar.Subquery _ -> {}
            case Scalar.And and -> and.operands().forEach(operand -> guardNotKnownToBe(operand, false));
            case Scalar.Or or -> or.operands().forEach(operand -> guardNotKnownToBe(operand, true));
            case Scalar.Case _, Scalar.Coalesce _, Scalar.Let _ -> steps.guard(Constant.of(false));
            default -> {
                for (Scalar child : scalar.children()) {
                    if (isConstant(child)) {
                        steps.guard(new Scalar.Not(new Scalar.IsNull(child)));
                    } else {
                        guardVaries(child);
                    }
                }
            }
        }
    }

    private boolean isConstant(Scalar scalar) {
        boolean isImmutable = switch (scalar) {
            case Slot slot -> constantSlots.get(slot.index());
            case Scalar.Subquery _ -> false;
            case Scalar.Call call -> call.function().volatility() == Volatility.IMMUTABLE;
            case Scalar.CastViaText(var operand, var type) ->
                isLiteral(operand)
                        || !(type.inputDependsOnSession() || operand.type().inputDependsOnSession());
            default -> true;
        };
        if (!isImmutable) {
            return false;
        }
        if (scalar instanceof Scalar.Let(var slot, var value, var body)) {
            constantSlots.set(slot.index(), isConstant(value));
            return constantSlots.get(slot.index()) && isConstant(body);
        }
        for (Scalar child : scalar.children()) {
            if (!isConstant(child)) {
                return false;
            }
        }
        return true;
    }

    /** The binder has parsed such a literal already. */
    private static boolean isLiteral(Scalar operand) {
        return operand instanceof Constant && operand.type().equals(Types.UNKNOWN);
    }

    private static boolean canFail(Scalar part) {
        return switch (part) {
            case Scalar.Call call -> call.function().comparison() == null && !isWidening(call);
            case Scalar.CastViaText cast -> !isLiteral(cast.operand());
            default -> part instanceof Scalar.EnforceTypmod;
        };
    }

    private static boolean isWidening(Scalar.Call call) {
        if (call.arguments().size() != 1 || !call.arguments().getFirst().type().isWord()) {
            return false;
        }
        Cast cast = FunctionLibrary.functions().cast(call.arguments().getFirst().type(), call.type());
        return cast != null
                && cast.isAllowedIn(Cast.Context.IMPLICIT)
                && cast.conversion().equals(new Cast.Call(call.function()));
    }
}
