package dev.overtake.engine.expression;

import dev.overtake.engine.buffer.InSet;
import dev.overtake.engine.buffer.RowShape;
import dev.overtake.engine.type.Type;

/** IN over a list of scalars. */
final class InLists {
    private InLists() {}

    static final class Searched extends Evaluator.OfWord {
        private final Evaluator operand;
        private final Evaluator[] items;
        private final Type type;
        private final int sought;
        private final int candidate;

        Searched(Evaluator operand, Evaluator[] items, Type type, int sought, int candidate) {
            this.operand = operand;
            this.items = items;
            this.type = type;
            this.sought = sought;
            this.candidate = candidate;
        }

        @Override
        public long word(Frame frame) {
            operand.assign(frame, sought);
            boolean found = false;
            boolean unknown = false;
            for (int i = 0; i < items.length && !found; i++) {
                items[i].assign(frame, candidate);
                if (frame.nulls[sought] || frame.nulls[candidate]) {
                    unknown = true;
                } else {
                    found = type.compare(frame, sought, frame, candidate) == 0;
                }
                frame.session.coroutine().preemptionPoint();
            }
            return found ? frame.truth(true) : frame.falseUnless(unknown);
        }
    }

    /** For items that cannot change during an execution. They may be parameters, so each builds its own set. */
    static final class Hashed extends Evaluator.OfWord {
        private final Evaluator operand;
        private final Evaluator[] items;
        private final RowShape shape;
        private final int[] key;
        private final int setSlot;

        Hashed(Evaluator operand, Evaluator[] items, RowShape shape, int[] key, int setSlot) {
            this.operand = operand;
            this.items = items;
            this.shape = shape;
            this.key = key;
            this.setSlot = setSlot;
        }

        @Override
        public long word(Frame frame) {
            InSet set = frame.objects[setSlot] instanceof InSet built ? built : build(frame);
            operand.assign(frame, key[0]);
            return set.contains(frame, key) ? frame.truth(true) : frame.falseUnless(set.mayContain(frame, key));
        }

        private InSet build(Frame frame) {
            var set = new InSet(shape, frame.workspace());
            for (Evaluator item : items) {
                item.assign(frame, key[0]);
                set.add(frame, key);
                frame.session.coroutine().preemptionPoint();
            }
            frame.setObject(setSlot, set);
            return set;
        }
    }
}
