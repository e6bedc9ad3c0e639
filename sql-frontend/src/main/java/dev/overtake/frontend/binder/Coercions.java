package dev.overtake.frontend.binder;

import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import dev.overtake.engine.function.Cast;
import dev.overtake.engine.function.Functions;
import dev.overtake.engine.scalar.Scalar;
import dev.overtake.engine.scalar.Scalar.Constant;
import dev.overtake.engine.type.SessionContext;
import dev.overtake.engine.type.Text;
import dev.overtake.engine.type.Type;
import dev.overtake.engine.type.Types;
import dev.overtake.engine.type.Values;
import dev.overtake.frontend.ast.Expression;
import dev.overtake.frontend.binder.Operand.Typed;
import dev.overtake.frontend.binder.Operand.UntypedLiteral;
import dev.overtake.frontend.binder.Operand.UntypedParameter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Converts operands to the types that their uses require. */
final class Coercions {
    private final Functions functions;
    private final Parameters parameters;
    private final SessionContext session;

    Coercions(Functions functions, Parameters parameters, SessionContext session) {
        this.functions = functions;
        this.parameters = parameters;
        this.session = session;
    }

    boolean isImplicit(Type source, Type target) {
        Cast cast = functions.cast(source, target);
        return cast != null && cast.isAllowedIn(Cast.Context.IMPLICIT);
    }

    /** The operand as the given type, or null if no cast is allowed in this context. */
    @Nullable
    Scalar tryCoerce(Operand operand, Type target, Cast.Context context) {
        return switch (operand) {
            case UntypedLiteral literal -> literal(literal, target);
            case UntypedParameter parameter -> parameters.infer(parameter, target);
            case Typed typed when typed.type().equals(target) -> typed.scalar();
            case Typed typed -> {
                Cast cast = functions.cast(typed.type(), target);
                yield cast != null && cast.isAllowedIn(context) ? convert(typed.scalar(), cast) : null;
            }
        };
    }

    Scalar cast(Operand operand, Type target, int offset) {
        Scalar cast = tryCoerce(operand, target, Cast.Context.EXPLICIT);
        if (cast == null) {
            throw new SqlException(SqlState.CANNOT_COERCE, "cannot cast type " + operand.type() + " to " + target)
                    .position(offset);
        }
        return cast;
    }

    /** For an operand that overload resolution, or the search for a common type, has shown to be convertible. */
    Scalar coerce(Operand operand, Type target) {
        return cast(operand, target, operand.offset());
    }

    /** The operand as it is, or as text if nothing has given it a type. */
    Typed typed(Operand operand) {
        return operand instanceof Typed typed ? typed : new Typed(coerce(operand, Types.TEXT), operand.offset());
    }

    /** For a use that accepts any type, and so tells nothing about a parameter. */
    Scalar anyType(Operand operand) {
        return operand instanceof UntypedParameter parameter
                ? parameters.useWithoutType(parameter)
                : typed(operand).scalar();
    }

    /** The operand of a construct that takes one type only, such as WHERE or LIMIT. */
    Scalar require(Operand operand, Type type, String construct) {
        Scalar value = tryCoerce(operand, type, Cast.Context.ASSIGNMENT);
        if (value == null) {
            throw new SqlException(
                            SqlState.DATATYPE_MISMATCH,
                            "argument of " + construct + " must be type " + type + ", not type " + operand.type())
                    .position(operand.offset());
        }
        return value;
    }

    /** A value to be stored in a column. {@code what} is how an error refers to it. */
    Scalar assign(Operand operand, String columnName, DeclaredType column, String what) {
        Scalar value = tryCoerce(operand, column.type(), Cast.Context.ASSIGNMENT);
        if (value == null) {
            throw new SqlException(
                            SqlState.DATATYPE_MISMATCH,
                            "column \"" + columnName + "\" is of type " + column.type() + " but " + what
                                    + " is of type " + operand.type())
                    .hint("You will need to rewrite or cast the expression.")
                    .position(operand.offset());
        }
        return fit(value, operand, column.typmod(), false);
    }

    /** Applies a typmod to a value, unless the operand that it was converted from already had it. */
    static Scalar fit(Scalar value, Operand source, int typmod, boolean explicit) {
        boolean fits = typmod == Type.NO_TYPMOD
                || (source.typmod() == typmod && source.type().equals(value.type()));
        return fits ? value : new Scalar.EnforceTypmod(value, typmod, explicit);
    }

    private static Scalar convert(Scalar value, Cast cast) {
        return switch (cast.conversion()) {
            case Cast.Relabel _
            when value instanceof Constant constant ->
                new Constant(cast.target(), constant.isNull(), constant.word(), constant.object());
            case Cast.Relabel _ -> new Scalar.Relabel(value, cast.target());
            case Cast.Call(var function) -> new Scalar.Call(function, List.of(value), cast.target());
            case Cast.ThroughText _ -> new Scalar.CastViaText(value, cast.target());
        };
    }

    private Scalar literal(UntypedLiteral literal, Type type) {
        if (literal.text() == null) {
            return Constant.nullOf(type);
        }
        Text text = Text.of(literal.text());
        Scalar value = parse(text, type, literal.offset());
        if (type.inputDependsOnSession()) {
            value = new Scalar.CastViaText(Constant.ofObject(Types.UNKNOWN, text), type);
        }
        return parameters.literal(new LiftedLiteral(literal.offset(), type, false), literal.use(), value);
    }

    /** A number has the first of integer, bigint and numeric that holds it. */
    Scalar number(Expression.NumberLiteral literal, boolean negated, Parameters.LiteralUse use) {
        String text = negated ? "-" + literal.text() : literal.text();
        Type type = Types.NUMERIC;
        if (literal.text().chars().allMatch(Character::isDigit)) {
            try {
                long value = Long.parseLong(text);
                type = value == (int) value ? Types.INT4 : Types.INT8;
            } catch (NumberFormatException _) {
                type = Types.NUMERIC;
            }
        }
        Constant value = parse(Text.of(text), type, literal.offset());
        return parameters.literal(new LiftedLiteral(literal.offset(), type, negated), use, value);
    }

    private Constant parse(Text text, Type type, int offset) {
        var value = new Values(1);
        try {
            type.parse(text, session, value, 0);
        } catch (SqlException invalid) {
            throw invalid.position(offset);
        }
        return Constant.of(type, value, 0);
    }
}
