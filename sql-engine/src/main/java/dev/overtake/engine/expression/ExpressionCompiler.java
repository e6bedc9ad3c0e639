package dev.overtake.engine.expression;

import dev.overtake.coroutine.Coroutine;
import dev.overtake.engine.buffer.RowShape;
import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import dev.overtake.engine.function.ScalarFunction;
import dev.overtake.engine.function.Volatility;
import dev.overtake.engine.scalar.Scalar;
import dev.overtake.engine.scalar.Scalar.Constant;
import dev.overtake.engine.scalar.Scalar.Slot;
import dev.overtake.engine.scalar.Scalar.When;
import dev.overtake.engine.type.Type;
import java.util.List;
import java.util.function.Function;

/** Compiles the scalars of one statement, and adds to its frame the slots that they need for themselves. */
public final class ExpressionCompiler {
    /** In levels of calls. Evaluation takes less stack than compilation does, so this bounds both. */
    private static final int MAX_DEPTH = 1400;

    /** How many levels another scalar counts for: {@link #translate} has a large stack frame, which calls bypass. */
    private static final int OTHER_DEPTH = 2;

    private static final int FEWEST_ITEMS_TO_HASH = 9;

    private final int parameterCount;
    private final Volatility invariant;
    private final Function<Scalar.Subquery, Evaluator> subqueries;
    private final Coroutine coroutine;
    private int slotCount;
    private int depth;

    /** How many things were compiled that may change from row to row. A scalar that adds none is invariant. */
    private int variables;

    /**
     * @param slotCount the slots that the scalars may name
     * @param parameterCount how many of them, from the first, keep their value throughout an execution
     * @param invariant the most volatile that a function can be, and still give one result throughout an execution
     */
    public ExpressionCompiler(
            int slotCount,
            int parameterCount,
            Volatility invariant,
            Function<Scalar.Subquery, Evaluator> subqueries,
            Coroutine coroutine) {
        this.slotCount = slotCount;
        this.parameterCount = parameterCount;
        this.invariant = invariant;
        this.subqueries = subqueries;
        this.coroutine = coroutine;
    }

    /** The size of a frame for all that has been compiled so far. */
    public int slotCount() {
        return slotCount;
    }

    public int newSlot() {
        return slotCount++;
    }

    public Slot newSlot(Type type) {
        return new Slot(newSlot(), type);
    }

    public Evaluator[] compile(List<Scalar> scalars) {
        var evaluators = new Evaluator[scalars.size()];
        for (int i = 0; i < evaluators.length; i++) {
            evaluators[i] = compile(scalars.get(i));
        }
        return evaluators;
    }

    public Evaluator compile(Scalar scalar) {
        coroutine.preemptionPoint();
        int levels = scalar instanceof Scalar.Call ? 1 : OTHER_DEPTH;
        depth += levels;
        if (depth > MAX_DEPTH) {
            throw new SqlException(SqlState.STATEMENT_TOO_COMPLEX, "stack depth limit exceeded")
                    .hint("Nest expressions less deeply.");
        }
        int variablesBefore = variables;
        Evaluator evaluator =
                scalar instanceof Scalar.Call call ? call(call.function(), call.arguments()) : translate(scalar);
        depth -= levels;
        return variables == variablesBefore && isCostly(scalar)
                ? new Operands.Once(evaluator, newSlot(), newSlot())
                : evaluator;
    }

    /** Arithmetic on words is cheaper to repeat than to remember. Parsing, time zones and objects are not. */
    private static boolean isCostly(Scalar scalar) {
        if (scalar instanceof Scalar.Call(var function, var arguments, var type)) {
            return function.takesContext()
                    || !type.isWord()
                    || arguments.stream().anyMatch(argument -> !argument.type().isWord());
        }
        return scalar instanceof Scalar.CastViaText;
    }

    private Evaluator translate(Scalar scalar) {
        return switch (scalar) {
            case Slot slot -> read(slot);
            case Constant constant -> new Operands.Literal(constant.isNull(), constant.word(), constant.object());
            case Scalar.Call call -> call(call.function(), call.arguments());
            case Scalar.Relabel cast -> compile(cast.operand());
            case Scalar.CastViaText(var operand, var type) ->
                new Conversions.ViaText(compile(operand), operand.type(), type, newSlot());
            case Scalar.EnforceTypmod cast ->
                new Conversions.Enforce(
                        compile(cast.operand()), cast.type(), cast.typmod(), cast.explicit(), newSlot());
            case Scalar.Let let -> new Operands.Let(let.slot().index(), compile(let.value()), compile(let.body()));
            case Scalar.And and -> new Logic.Junction(compile(and.operands()), false);
            case Scalar.Or or -> new Logic.Junction(compile(or.operands()), true);
            case Scalar.Not not -> new Logic.Not(compile(not.operand()));
            case Scalar.IsNull test -> new Logic.IsNull(compile(test.operand()));
            case Scalar.Is test -> new Logic.Is(compile(test.operand()), test.value());
            case Scalar.IsDistinct test -> translate(expand(test));
            case Scalar.Case(var branches, var otherwise) ->
                new Conditionals.Case(
                        compile(branches.stream().map(When::condition).toList()),
                        compile(branches.stream().map(When::result).toList()),
                        compile(otherwise));
            case Scalar.Coalesce coalesce -> new Conditionals.Coalesce(compile(coalesce.operands()), newSlot());
            case Scalar.Extremum extremum ->
                new Conditionals.Extremum(
                        compile(extremum.operands()), extremum.type(), extremum.greatest(), newSlot(), newSlot());
            case Scalar.NullIf nullIf -> translate(expand(nullIf));
            case Scalar.InList in -> inList(in);
            case Scalar.Subquery subquery -> {
                variables++;
                yield subqueries.apply(subquery);
            }
        };
    }

    private Evaluator read(Slot slot) {
        if (slot.index() >= parameterCount) {
            variables++;
        }
        return new Operands.Read(slot.index());
    }

    private Evaluator call(ScalarFunction function, List<Scalar> operands) {
        if (function.volatility().compareTo(invariant) > 0) {
            variables++;
        }
        Class<?>[] classes = CallClasses.argumentClasses(function);
        var arguments = new Evaluator[classes.length];
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] = function.variadic() && i == arguments.length - 1
                    ? variadic(operands.subList(i, operands.size()), classes[i].componentType(), function.strict())
                    : argument(operands.get(i), classes[i]);
        }
        Evaluator call = CallClasses.call(function, arguments);
        return function.resultType().isWord()
                        && !function.method().getReturnType().isPrimitive()
                ? new Conversions.Unboxed(call)
                : call;
    }

    private Evaluator variadic(List<Scalar> operands, Class<?> elementClass, boolean strict) {
        var elements = new Evaluator[operands.size()];
        for (int i = 0; i < elements.length; i++) {
            elements[i] = argument(operands.get(i), elementClass);
        }
        return new Conversions.Variadic(elements, elementClass, strict);
    }

    private Evaluator argument(Scalar operand, Class<?> parameter) {
        Evaluator evaluator = compile(operand);
        return operand.type().isWord() && !parameter.isPrimitive()
                ? new Conversions.Boxed(evaluator, operand.type().carrier())
                : evaluator;
    }

    private Evaluator inList(Scalar.InList in) {
        Type type = in.operand().type();
        Evaluator operand = compile(in.operand());
        int variablesBefore = variables;
        Evaluator[] items = compile(in.items());
        if (variables != variablesBefore || items.length < FEWEST_ITEMS_TO_HASH) {
            return new InLists.Searched(operand, items, type, newSlot(), newSlot());
        }
        Slot key = newSlot(type);
        return new InLists.Hashed(operand, items, new RowShape(List.of(key)), new int[] {key.index()}, newSlot());
    }

    private Scalar expand(Scalar.IsDistinct test) {
        Slot left = newSlot(test.left().type());
        Slot right = newSlot(test.right().type());
        var equal = new Scalar.Is(new Scalar.Call(test.equality(), List.of(left, right)), true);
        var bothNull = new Scalar.And(List.of(new Scalar.IsNull(left), new Scalar.IsNull(right)));
        var distinct = new Scalar.Not(new Scalar.Or(List.of(equal, bothNull)));
        return new Scalar.Let(left, test.left(), new Scalar.Let(right, test.right(), distinct));
    }

    private Scalar expand(Scalar.NullIf nullIf) {
        Slot left = newSlot(nullIf.type());
        var equal = new Scalar.Call(nullIf.equality(), List.of(left, nullIf.right()));
        return new Scalar.Let(
                left, nullIf.left(), new Scalar.Case(List.of(new When(equal, Constant.nullOf(left.type()))), left));
    }
}
