package dev.overtake.engine.function;

import dev.overtake.engine.type.Type;

/** A conversion from one type to another. Fitting the result to a typmod is a separate step: {@link Type#enforce}. */
public record Cast(Type source, Type target, Context context, Conversion conversion) {
    /** Where a cast is applied, from the most freely to the least. */
    public enum Context {
        IMPLICIT,
        ASSIGNMENT,
        EXPLICIT
    }

    public sealed interface Conversion {}

    /** The value is already a valid value of the target type, as from varchar to text, or from int4 to int8. */
    public record Relabel() implements Conversion {}

    /** A strict function of one argument. */
    public record Call(ScalarFunction function) implements Conversion {}

    /** The source type's {@link Type#toText}, then the target type's {@link Type#parse}. It may use the session. */
    public record ThroughText() implements Conversion {}

    public static Cast relabel(Type source, Type target, Context context) {
        return new Cast(source, target, context, new Relabel());
    }

    public boolean isAllowedIn(Context use) {
        return context.compareTo(use) <= 0;
    }
}
