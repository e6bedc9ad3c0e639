package dev.overtake.engine.scalar;

import dev.overtake.engine.function.ScalarFunction;
import dev.overtake.engine.type.Type;
import dev.overtake.engine.type.Types;
import dev.overtake.engine.type.Values;
import dev.overtake.engine.type.number.Numeric;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A bound expression. Nothing is converted implicitly: each operand already has the type that its use requires.
 *
 * <p>Scalars are equal when they are written alike, which is how an expression is matched with a grouping key. A
 * subquery is named by its position in the plan's list of subplans.
 */
public sealed interface Scalar {
    Type type();

    /** A scalar whose type is boolean. */
    sealed interface Predicate extends Scalar {
        @Override
        default Type type() {
            return Types.BOOL;
        }
    }

    /** A scalar that runs a subplan: once per execution, unless the subplan reads slots of an outer query. */
    sealed interface Subquery extends Scalar {
        int subplan();
    }

    /** The value in a slot of the frame: a parameter, a column, or something computed earlier. */
    record Slot(int index, Type type) implements Scalar {}

    /** A value known when planning. It is in {@code word} or in {@code object}, as its type dictates. */
    record Constant(
            Type type, boolean isNull, long word, @Nullable Object object) implements Scalar {
        public static Constant nullOf(Type type) {
            return new Constant(type, true, 0, null);
        }

        public static Constant of(boolean value) {
            return ofWord(Types.BOOL, value ? 1 : 0);
        }

        public static Constant ofWord(Type type, long word) {
            return new Constant(type, false, word, null);
        }

        public static Constant ofObject(Type type, Object object) {
            return new Constant(type, false, 0, object);
        }

        /** The value that a slot holds now. */
        public static Constant of(Type type, Values values, int slot) {
            if (values.nulls[slot]) {
                return nullOf(type);
            }
            return type.isWord() ? ofWord(type, values.words[slot]) : ofObject(type, values.object(slot));
        }

        /** Equal numerics are different constants if their scales differ, as 1.0 and 1.00 give different results. */
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Constant that
                    && type.equals(that.type)
                    && isNull == that.isNull
                    && word == that.word
                    && Objects.equals(object, that.object)
                    && !(object instanceof Numeric one
                            && that.object instanceof Numeric two
                            && one.scale() != two.scale());
        }

        @Override
        public int hashCode() {
            return Objects.hash(type, isNull, word, object);
        }
    }

    /** A function, an operator or a cast function. The arguments of a variadic function are listed one by one. */
    record Call(ScalarFunction function, List<Scalar> arguments, Type type) implements Scalar {
        public Call(ScalarFunction function, List<Scalar> arguments) {
            this(function, arguments, function.resultType());
        }
    }

    /** A cast between types of the same representation. */
    record Relabel(Scalar operand, Type type) implements Scalar {}

    /** A cast that formats its operand and parses the text. */
    record CastViaText(Scalar operand, Type type) implements Scalar {}

    /** Fits a value to a length or precision, by the rules of an explicit cast or else those of assignment. */
    record EnforceTypmod(Scalar operand, int typmod, boolean explicit) implements Scalar {
        @Override
        public Type type() {
            return operand.type();
        }
    }

    /** Evaluates {@code value} once, into a slot that {@code body} may read many times: for simple CASE and BETWEEN. */
    record Let(Slot slot, Scalar value, Scalar body) implements Scalar {
        @Override
        public Type type() {
            return body.type();
        }
    }

    /** Evaluated from left to right until an operand is false. */
    record And(List<Scalar> operands) implements Predicate {}

    /** Evaluated from left to right until an operand is true. */
    record Or(List<Scalar> operands) implements Predicate {}

    record Not(Scalar operand) implements Predicate {}

    /** Also IS UNKNOWN. Like the other tests it is never null, so its negation is a {@link Not} around it. */
    record IsNull(Scalar operand) implements Predicate {}

    /** IS TRUE or IS FALSE. */
    record Is(Scalar operand, boolean value) implements Predicate {}

    /** IS DISTINCT FROM, where {@code equality} is the = operator for the two operands. */
    record IsDistinct(Scalar left, Scalar right, ScalarFunction equality) implements Predicate {}

    /** Searched CASE. A missing ELSE is a null constant. Only the chosen result is evaluated. */
    record Case(List<When> branches, Scalar otherwise) implements Scalar {
        @Override
        public Type type() {
            return otherwise.type();
        }
    }

    record When(Scalar condition, Scalar result) {}

    /** Evaluated from left to right until an operand is not null. */
    record Coalesce(List<Scalar> operands) implements Scalar {
        @Override
        public Type type() {
            return operands.getFirst().type();
        }
    }

    /** GREATEST or LEAST of operands of one type. Nulls are ignored. */
    record Extremum(boolean greatest, List<Scalar> operands) implements Scalar {
        @Override
        public Type type() {
            return operands.getFirst().type();
        }
    }

    /** NULLIF, where {@code equality} is the = operator for the two operands. */
    record NullIf(Scalar left, Scalar right, ScalarFunction equality) implements Scalar {
        @Override
        public Type type() {
            return left.type();
        }
    }

    /** IN over items of the operand's type. NOT IN is a {@link Not} around it. */
    record InList(Scalar operand, List<Scalar> items) implements Predicate {}

    /** The value of {@code column} in the subplan's only row: null if it has none, an error if it has several. */
    record ScalarSubquery(int subplan, Scalar column) implements Subquery {
        @Override
        public Type type() {
            return column.type();
        }
    }

    record Exists(int subplan) implements Subquery, Predicate {}

    /** {@code (operands) IN (SELECT columns)}. Each column has its operand's type and reads the subplan's slots. */
    record InSubquery(List<Scalar> operands, int subplan, List<Scalar> columns) implements Subquery, Predicate {}

    /** {@code operand comparison ALL (SELECT column)}, or the same with ANY. */
    record Quantified(Scalar operand, ScalarFunction comparison, boolean all, int subplan, Scalar column)
            implements Subquery, Predicate {}

    /** The scalars directly below this one, including those that are evaluated on the rows of a subplan. */
    default List<Scalar> children() {
        return switch (this) {
            case Slot _, Constant _, Exists _ -> List.of();
            case Call call -> call.arguments();
            case Relabel cast -> List.of(cast.operand());
            case CastViaText cast -> List.of(cast.operand());
            case EnforceTypmod cast -> List.of(cast.operand());
            case Let let -> List.of(let.value(), let.body());
            case And and -> and.operands();
            case Or or -> or.operands();
            case Not not -> List.of(not.operand());
            case IsNull test -> List.of(test.operand());
            case Is test -> List.of(test.operand());
            case IsDistinct test -> List.of(test.left(), test.right());
            case Case(var branches, var otherwise) ->
                Stream.concat(
                                branches.stream().flatMap(when -> Stream.of(when.condition(), when.result())),
                                Stream.of(otherwise))
                        .toList();
            case Coalesce coalesce -> coalesce.operands();
            case Extremum extremum -> extremum.operands();
            case NullIf nullIf -> List.of(nullIf.left(), nullIf.right());
            case InList in ->
                Stream.concat(Stream.of(in.operand()), in.items().stream()).toList();
            case ScalarSubquery subquery -> List.of(subquery.column());
            case InSubquery in ->
                Stream.concat(in.operands().stream(), in.columns().stream()).toList();
            case Quantified quantified -> List.of(quantified.operand(), quantified.column());
        };
    }
}
