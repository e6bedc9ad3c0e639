package dev.overtake.engine.operator;

import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import dev.overtake.engine.expression.Evaluator;
import dev.overtake.engine.plan.PlanNode;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

final class LimitOperator extends Operator {
    private final Operator input;
    private final @Nullable Evaluator count;
    private final @Nullable Evaluator offset;
    private long toSkip;
    private long toYield;

    static Factory compile(PlanNode.Limit limit, BitSet live, PlanCompiler compiler) {
        Factory input = compiler.compile(limit.input(), live);
        Evaluator count = compiler.compileIfPresent(limit.count());
        Evaluator offset = compiler.compileIfPresent(limit.offset());
        return frame -> new LimitOperator(input.create(frame), count, offset);
    }

    private LimitOperator(Operator input, @Nullable Evaluator count, @Nullable Evaluator offset) {
        super(input.frame);
        this.input = input;
        this.count = count;
        this.offset = offset;
    }

    @Override
    void open() {
        toSkip = evaluate(offset, 0);
        if (toSkip < 0) {
            throw new SqlException(SqlState.INVALID_ROW_COUNT_IN_RESULT_OFFSET_CLAUSE, "OFFSET must not be negative");
        }
        toYield = evaluate(count, Long.MAX_VALUE);
        if (toYield < 0) {
            throw new SqlException(SqlState.INVALID_ROW_COUNT_IN_LIMIT_CLAUSE, "LIMIT must not be negative");
        }
        if (toYield > 0) {
            input.expectAtMost(toSkip + Math.min(toYield, Long.MAX_VALUE - toSkip));
            input.open();
        }
    }

    private long evaluate(@Nullable Evaluator evaluator, long otherwise) {
        if (evaluator == null) {
            return otherwise;
        }
        long value = evaluator.word(frame);
        return frame.wasNull ? otherwise : value;
    }

    @Override
    boolean next() {
        while (toYield > 0 && input.next()) {
            if (toSkip == 0) {
                toYield--;
                return true;
            }
            toSkip--;
        }
        return false;
    }
}
