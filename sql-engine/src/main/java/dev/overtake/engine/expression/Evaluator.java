package dev.overtake.engine.expression;

import org.jspecify.annotations.Nullable;

/** A compiled scalar. Of {@link #word} and {@link #object}, call only the one that its type uses. */
public abstract class Evaluator {
    /** The result, which means nothing if this leaves {@link Frame#wasNull} set. */
    public abstract long word(Frame frame);

    public abstract @Nullable Object object(Frame frame);

    /** Puts the result, of whatever type, into a slot. */
    public abstract void assign(Frame frame, int slot);

    public abstract boolean isNull(Frame frame);

    public final boolean isTrue(Frame frame) {
        return word(frame) != 0 && !frame.wasNull;
    }

    public final boolean isFalse(Frame frame) {
        return word(frame) == 0 && !frame.wasNull;
    }

    /** An evaluator whose result is always a word. */
    public abstract static class OfWord extends Evaluator {
        @Override
        public final Object object(Frame frame) {
            throw new IllegalStateException("the result is a word");
        }

        @Override
        public final void assign(Frame frame, int slot) {
            frame.words[slot] = word(frame);
            frame.nulls[slot] = frame.wasNull;
        }

        @Override
        public final boolean isNull(Frame frame) {
            word(frame);
            return frame.wasNull;
        }
    }

    /** An evaluator whose result is always an object. */
    public abstract static class OfObject extends Evaluator {
        @Override
        public final long word(Frame frame) {
            throw new IllegalStateException("the result is an object");
        }

        @Override
        public final void assign(Frame frame, int slot) {
            frame.setObject(slot, object(frame));
        }

        @Override
        public final boolean isNull(Frame frame) {
            return object(frame) == null;
        }
    }

    /** An evaluator for any type, which works out its result in a slot of its own. */
    public abstract static class InSlot extends Evaluator {
        protected final int result;

        protected InSlot(int result) {
            this.result = result;
        }

        protected abstract void compute(Frame frame);

        @Override
        public final long word(Frame frame) {
            compute(frame);
            frame.wasNull = frame.nulls[result];
            return frame.words[result];
        }

        @Override
        public final @Nullable Object object(Frame frame) {
            compute(frame);
            return frame.nulls[result] ? null : frame.objects[result];
        }

        @Override
        public final void assign(Frame frame, int slot) {
            compute(frame);
            frame.copy(slot, frame, result);
        }

        @Override
        public final boolean isNull(Frame frame) {
            compute(frame);
            return frame.nulls[result];
        }
    }

    /** An evaluator for any type, whose result is that of another. */
    abstract static class Deferring extends Evaluator {
        abstract Evaluator choose(Frame frame);

        @Override
        public final long word(Frame frame) {
            return choose(frame).word(frame);
        }

        @Override
        public final @Nullable Object object(Frame frame) {
            return choose(frame).object(frame);
        }

        @Override
        public final void assign(Frame frame, int slot) {
            choose(frame).assign(frame, slot);
        }

        @Override
        public final boolean isNull(Frame frame) {
            return choose(frame).isNull(frame);
        }
    }
}
