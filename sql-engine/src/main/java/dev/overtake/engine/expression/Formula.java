package dev.overtake.engine.expression;

import dev.overtake.engine.function.Volatility;
import dev.overtake.engine.scalar.Scalar;
import dev.overtake.engine.type.SessionContext;
import dev.overtake.engine.type.Type;
import dev.overtake.engine.type.Values;

/** A scalar without subqueries, evaluated outside any plan: a constant to fold, or a new constraint on old rows. */
public final class Formula {
    private final Type type;
    private final Evaluator evaluator;
    private final int result;
    private final Frame frame;

    /** The scalar may name the slots below {@code slotCount}. */
    public Formula(Scalar scalar, int slotCount, SessionContext session) {
        var compiler = new ExpressionCompiler(slotCount, 0, Volatility.IMMUTABLE, Formula::refuse, session.coroutine());
        type = scalar.type();
        evaluator = compiler.compile(scalar);
        result = compiler.newSlot();
        frame = new Frame(compiler.slotCount(), session);
    }

    /** The slots that the scalar reads, for the caller to fill. */
    public Values inputs() {
        return frame;
    }

    public Scalar.Constant evaluate() {
        evaluator.assign(frame, result);
        return Scalar.Constant.of(type, frame, result);
    }

    /** Whether a condition is false, rather than true or null. */
    public boolean isFalse() {
        return evaluator.isFalse(frame);
    }

    private static Evaluator refuse(Scalar.Subquery subquery) {
        throw new IllegalArgumentException("a subquery needs a plan: " + subquery);
    }
}
