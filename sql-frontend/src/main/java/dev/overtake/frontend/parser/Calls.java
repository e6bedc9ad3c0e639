package dev.overtake.frontend.parser;

import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import dev.overtake.frontend.ast.Expression;
import dev.overtake.frontend.ast.Expression.FunctionCall;
import dev.overtake.frontend.ast.Expression.NumberLiteral;
import dev.overtake.frontend.ast.Expression.Row;
import dev.overtake.frontend.ast.QualifiedName;
import dev.overtake.frontend.ast.TypeName;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns special syntax into the calls and casts that it stands for. */
final class Calls {
    private Calls() {}

    static Expression builtIn(String function, int offset, Expression... arguments) {
        return new FunctionCall(Names.builtIn(function, offset), List.of(arguments));
    }

    static Expression plain(String function, int offset, List<Expression> arguments) {
        return new FunctionCall(new QualifiedName(null, null, function, offset), arguments);
    }

    static FunctionCall filtered(FunctionCall call, Expression filter) {
        return new FunctionCall(call.name(), call.arguments(), call.star(), call.distinct(), call.orderBy(), filter);
    }

    /** Without a start, the count is cast, so that a string there is not taken for an escape character. */
    static Expression substring(int offset, Expression text, @Nullable Expression from, @Nullable Expression count) {
        List<Expression> arguments = new ArrayList<>(List.of(text, from == null ? new NumberLiteral("1", -1) : from));
        if (count != null) {
            var int4 = new TypeName(Names.builtIn("int4", count.start()), List.of());
            arguments.add(from == null ? new Expression.Cast(count, int4, count.start()) : count);
        }
        return new FunctionCall(Names.builtIn("substring", offset), arguments);
    }

    static Expression overlaps(Row left, Row right, int offset) {
        List<Expression> arguments = new ArrayList<>(period(left, "left"));
        arguments.addAll(period(right, "right"));
        return new FunctionCall(Names.builtIn("overlaps", offset), arguments);
    }

    private static List<Expression> period(Row row, String side) {
        if (row.fields().size() != 2) {
            throw SyntaxErrors.at(
                    "wrong number of parameters on " + side + " side of OVERLAPS expression", row.offset());
        }
        return row.fields();
    }

    /** Whether what was read as a call could also be a type with modifiers. */
    static boolean isPlain(FunctionCall call) {
        return !call.arguments().isEmpty() && !call.distinct() && call.orderBy().isEmpty();
    }

    static Expression typedLiteral(QualifiedName type, List<Expression> modifiers, Expression text) {
        return new Expression.Cast(text, new TypeName(type, typeModifiers(modifiers)), type.offset());
    }

    static List<Integer> typeModifiers(List<Expression> modifiers) {
        List<Integer> values = new ArrayList<>();
        for (Expression modifier : modifiers) {
            String text = switch (modifier) {
                case NumberLiteral number -> number.text();
                case Expression.Unary(String sign, NumberLiteral number, int _)
                when sign.equals("-") -> sign + number.text();
                case Expression.StringLiteral string -> string.value();
                case Expression.ColumnReference word when word.qualifier().isEmpty() -> word.name();
                default ->
                    throw SyntaxErrors.at("type modifiers must be simple constants or identifiers", modifier.start());
            };
            values.add((int) integer(text, "integer", Integer.MAX_VALUE, modifier.start()));
        }
        return values;
    }

    /** Reads a number that the syntax tree holds as a value, with the errors of the named type's input function. */
    static long integer(String text, String type, long maximum, int offset) {
        if (!text.matches("[+-]?[0-9]+")) {
            throw new SqlException(
                            SqlState.INVALID_TEXT_REPRESENTATION,
                            "invalid input syntax for type " + type + ": \"" + text + "\"")
                    .position(offset);
        }
        var outOfRange = new SqlException(
                SqlState.NUMERIC_VALUE_OUT_OF_RANGE, "value \"" + text + "\" is out of range for type " + type);
        try {
            long value = Long.parseLong(text);
            if (value > maximum || value < -maximum - 1) {
                throw outOfRange.position(offset);
            }
            return value;
        } catch (NumberFormatException _) {
            throw outOfRange.position(offset);
        }
    }

    /** Whether the text of an interval is a bare number that the given field would not truncate. */
    static boolean isCountOf(String field, String text) {
        return text.strip().matches(field.equals("second") ? "[+-]?[0-9]+(\\.[0-9]+)?" : "[+-]?[0-9]+");
    }
}
