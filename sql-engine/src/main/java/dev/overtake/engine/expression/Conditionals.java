package dev.overtake.engine.expression;

import dev.overtake.engine.type.Type;

/** Evaluators that pick one of their operands. */
final class Conditionals {
    private Conditionals() {}

    static final class Case extends Evaluator.Deferring {
        private final Evaluator[] conditions;
        private final Evaluator[] results;
        private final Evaluator otherwise;

        Case(Evaluator[] conditions, Evaluator[] results, Evaluator otherwise) {
            this.conditions = conditions;
            this.results = results;
            this.otherwise = otherwise;
        }

        @Override
        Evaluator choose(Frame frame) {
            for (int i = 0; i < conditions.length; i++) {
                if (conditions[i].isTrue(frame)) {
                    return results[i];
                }
            }
            return otherwise;
        }
    }

    static final class Coalesce extends Evaluator.InSlot {
        private final Evaluator[] operands;

        Coalesce(Evaluator[] operands, int result) {
            super(result);
            this.operands = operands;
        }

        @Override
        protected void compute(Frame frame) {
            for (Evaluator operand : operands) {
                operand.assign(frame, result);
                if (!frame.nulls[result]) {
                    return;
                }
            }
        }
    }

    static final class Extremum extends Evaluator.InSlot {
        private final Evaluator[] operands;
        private final Type type;
        private final boolean greatest;
        private final int candidate;

        Extremum(Evaluator[] operands, Type type, boolean greatest, int candidate, int result) {
            super(result);
            this.operands = operands;
            this.type = type;
            this.greatest = greatest;
            this.candidate = candidate;
        }

        @Override
        protected void compute(Frame frame) {
            frame.setNull(result);
            for (Evaluator operand : operands) {
                operand.assign(frame, candidate);
                if (!frame.nulls[candidate] && (frame.nulls[result] || isBetter(frame))) {
                    frame.copy(result, frame, candidate);
                }
            }
        }

        private boolean isBetter(Frame frame) {
            int order = type.compare(frame, candidate, frame, result);
            return greatest ? order > 0 : order < 0;
        }
    }
}
