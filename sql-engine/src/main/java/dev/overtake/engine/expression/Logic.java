package dev.overtake.engine.expression;

/** SQL's three-valued logic. */
final class Logic {
    private Logic() {}

    /** AND, which a false operand decides, or OR, which a true one does. */
    static final class Junction extends Evaluator.OfWord {
        private final Evaluator[] operands;
        private final boolean decisive;

        Junction(Evaluator[] operands, boolean decisive) {
            this.operands = operands;
            this.decisive = decisive;
        }

        @Override
        public long word(Frame frame) {
            boolean unknown = false;
            for (Evaluator operand : operands) {
                boolean value = operand.word(frame) != 0;
                if (frame.wasNull) {
                    unknown = true;
                } else if (value == decisive) {
                    return frame.truth(decisive);
                }
            }
            frame.wasNull = unknown;
            return decisive ? 0 : 1;
        }
    }

    static final class Not extends Evaluator.OfWord {
        private final Evaluator operand;

        Not(Evaluator operand) {
            this.operand = operand;
        }

        @Override
        public long word(Frame frame) {
            return operand.word(frame) ^ 1;
        }
    }

    static final class IsNull extends Evaluator.OfWord {
        private final Evaluator operand;

        IsNull(Evaluator operand) {
            this.operand = operand;
        }

        @Override
        public long word(Frame frame) {
            return frame.truth(operand.isNull(frame));
        }
    }

    static final class Is extends Evaluator.OfWord {
        private final Evaluator operand;
        private final boolean value;

        Is(Evaluator operand, boolean value) {
            this.operand = operand;
            this.value = value;
        }

        @Override
        public long word(Frame frame) {
            return frame.truth(value ? operand.isTrue(frame) : operand.isFalse(frame));
        }
    }
}
