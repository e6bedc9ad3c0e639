package dev.overtake.engine.expression;

import dev.overtake.engine.type.Type;
import java.lang.reflect.Array;
import org.jspecify.annotations.Nullable;

/** Casts that types carry out themselves, and the forms in which some functions take their arguments. */
final class Conversions {
    private Conversions() {}

    static final class ViaText extends Evaluator.InSlot {
        private final Evaluator operand;
        private final Type source;
        private final Type target;

        ViaText(Evaluator operand, Type source, Type target, int result) {
            super(result);
            this.operand = operand;
            this.source = source;
            this.target = target;
        }

        @Override
        protected void compute(Frame frame) {
            operand.assign(frame, result);
            if (!frame.nulls[result]) {
                target.parse(source.toText(frame, result, frame.session), frame.session, frame, result);
            }
        }
    }

    static final class Enforce extends Evaluator.InSlot {
        private final Evaluator operand;
        private final Type type;
        private final int typmod;
        private final boolean explicit;

        Enforce(Evaluator operand, Type type, int typmod, boolean explicit, int result) {
            super(result);
            this.operand = operand;
            this.type = type;
            this.typmod = typmod;
            this.explicit = explicit;
        }

        @Override
        protected void compute(Frame frame) {
            operand.assign(frame, result);
            if (!frame.nulls[result]) {
                type.enforce(frame, result, typmod, explicit);
            }
        }
    }

    /** A word for a function that is not strict, and so must be able to see a null. */
    static final class Boxed extends Evaluator.OfObject {
        private final Evaluator operand;
        private final Class<?> carrier;

        Boxed(Evaluator operand, Class<?> carrier) {
            this.operand = operand;
            this.carrier = carrier;
        }

        @Override
        public @Nullable Object object(Frame frame) {
            long word = operand.word(frame);
            if (frame.wasNull) {
                return null;
            } else if (carrier == boolean.class) {
                return word != 0;
            } else if (carrier == double.class) {
                return Double.longBitsToDouble(word);
            }
            return word;
        }
    }

    /** The result of a function that returns its word boxed, so that it can be null. */
    static final class Unboxed extends Evaluator.OfWord {
        private final Evaluator call;

        Unboxed(Evaluator call) {
            this.call = call;
        }

        @Override
        public long word(Frame frame) {
            Object result = call.object(frame);
            frame.wasNull = result == null;
            return switch (result) {
                case null -> 0;
                case Boolean truth -> truth ? 1 : 0;
                case Double real -> Double.doubleToRawLongBits(real);
                default -> (Long) result;
            };
        }
    }

    /** The trailing arguments of a variadic function. For a strict one, a null among them makes the array null. */
    static final class Variadic extends Evaluator.OfObject {
        private final Evaluator[] elements;
        private final Class<?> elementClass;
        private final boolean strict;

        Variadic(Evaluator[] elements, Class<?> elementClass, boolean strict) {
            this.elements = elements;
            this.elementClass = elementClass;
            this.strict = strict;
        }

        @Override
        public @Nullable Object object(Frame frame) {
            var array = (@Nullable Object[]) Array.newInstance(elementClass, elements.length);
            boolean anyNull = false;
            for (int i = 0; i < elements.length; i++) {
                array[i] = elements[i].object(frame);
                anyNull |= array[i] == null;
            }
            return strict && anyNull ? null : array;
        }
    }
}
