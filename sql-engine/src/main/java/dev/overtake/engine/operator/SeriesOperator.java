package dev.overtake.engine.operator;

import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import dev.overtake.engine.plan.PlanNode;
import java.util.List;

final class SeriesOperator extends Operator {
    private final int output;
    private final Projection arguments;
    private long current;
    private long stop;
    private long step;
    private boolean ended;

    static Factory compile(PlanNode.Series series, PlanCompiler compiler) {
        int output = series.output().index();
        Projection arguments = Projection.of(List.of(series.start(), series.stop(), series.step()), compiler);
        return frame -> new SeriesOperator(frame, output, arguments);
    }

    private SeriesOperator(StatementFrame frame, int output, Projection arguments) {
        super(frame);
        this.output = output;
        this.arguments = arguments;
    }

    @Override
    void open() {
        arguments.evaluate(frame);
        ended = arguments.hasNull(frame);
        current = frame.word(arguments.slots[0]);
        stop = frame.word(arguments.slots[1]);
        step = frame.word(arguments.slots[2]);
        if (!ended && step == 0) {
            throw new SqlException(SqlState.INVALID_PARAMETER_VALUE, "step size cannot equal zero");
        }
    }

    @Override
    boolean next() {
        if (ended || (step > 0 ? current > stop : current < stop)) {
            return false;
        }
        frame.coroutine.preemptionPoint();
        frame.setWord(output, current);
        long following = current + step;
        ended = step > 0 ? following < current : following > current; // It overflowed.
        current = following;
        return true;
    }
}
