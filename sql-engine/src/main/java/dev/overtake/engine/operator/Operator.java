package dev.overtake.engine.operator;

/** A plan node at work in one execution. */
abstract class Operator {
    /** A compiled plan node, which executions share. */
    interface Factory {
        Operator create(StatementFrame frame);
    }

    final StatementFrame frame;

    Operator(StatementFrame frame) {
        this.frame = frame;
    }

    /** Starts from the first row, with whatever outer slots hold now. It may be called again at any time. */
    abstract void open();

    /**
     * Leaves the next row in this operator's slots, if there is one; after a false, only {@link #open} may follow. An
     * operator may count on finding its slots as it left them, so a caller that overwrites them must put them back.
     */
    abstract boolean next();

    /** Promises, before an {@link #open}, that no more than so many rows will be read. */
    void expectAtMost(long rows) {}
}
