package dev.overtake.engine.operator;

import java.util.Objects;

final class CopySourceOperator extends Operator {
    private final RowSource source;

    CopySourceOperator(StatementFrame frame) {
        super(frame);
        source = Objects.requireNonNull(frame.copySource, "COPY was started without its rows");
    }

    @Override
    void open() {}

    @Override
    boolean next() {
        frame.coroutine.preemptionPoint();
        return source.next(frame);
    }
}
