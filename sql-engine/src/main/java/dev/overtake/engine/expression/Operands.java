package dev.overtake.engine.expression;

import org.jspecify.annotations.Nullable;

/** Evaluators that fetch a value, or hold one for later. */
final class Operands {
    private Operands() {}

    static final class Read extends Evaluator {
        private final int slot;

        Read(int slot) {
            this.slot = slot;
        }

        @Override
        public long word(Frame frame) {
            frame.wasNull = frame.nulls[slot];
            return frame.words[slot];
        }

        @Override
        public @Nullable Object object(Frame frame) {
            return frame.nulls[slot] ? null : frame.objects[slot];
        }

        @Override
        public void assign(Frame frame, int target) {
            frame.copy(target, frame, slot);
        }

        @Override
        public boolean isNull(Frame frame) {
            return frame.nulls[slot];
        }
    }

    static final class Literal extends Evaluator {
        private final boolean isNull;
        private final long word;
        private final @Nullable Object object;

        Literal(boolean isNull, long word, @Nullable Object object) {
            this.isNull = isNull;
            this.word = word;
            this.object = object;
        }

        @Override
        public long word(Frame frame) {
            frame.wasNull = isNull;
            return word;
        }

        @Override
        public @Nullable Object object(Frame frame) {
            return object;
        }

        @Override
        public void assign(Frame frame, int target) {
            frame.words[target] = word;
            frame.objects[target] = object;
            frame.nulls[target] = isNull;
        }

        @Override
        public boolean isNull(Frame frame) {
            return isNull;
        }
    }

    static final class Let extends Evaluator.Deferring {
        private final int slot;
        private final Evaluator value;
        private final Evaluator body;

        Let(int slot, Evaluator value, Evaluator body) {
            this.slot = slot;
            this.value = value;
            this.body = body;
        }

        @Override
        Evaluator choose(Frame frame) {
            value.assign(frame, slot);
            return body;
        }
    }

    /** Evaluates on first use what cannot change during an execution. */
    static final class Once extends Evaluator.InSlot {
        private final Evaluator value;
        private final int isKnown;

        Once(Evaluator value, int isKnown, int result) {
            super(result);
            this.value = value;
            this.isKnown = isKnown;
        }

        @Override
        protected void compute(Frame frame) {
            if (!frame.bool(isKnown)) {
                value.assign(frame, result);
                frame.setBool(isKnown, true);
            }
        }
    }
}
