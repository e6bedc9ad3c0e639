package dev.overtake.store;

import org.jspecify.annotations.Nullable;

/** One step of a running transaction: how to log it, how to finish it at commit, and how to undo it. */
sealed interface Change {
    /** What recovery must repeat, if anything. */
    default @Nullable Redo redo() {
        return null;
    }

    /** Runs once the commit is visible, while the transaction's locks are still held. */
    default void commit(Store store) {}

    default void undo(Store store) {}

    /** A version pushed on a row: an insertion, an update or a deletion. */
    record Write(Table table, Row row, Version version) implements Change {
        @Override
        public @Nullable Redo redo() {
            if (row.head() != version) {
                return null; // The transaction wrote the row again.
            }
            return version.data == null
                    ? new Redo.Delete(table.id(), row.slot)
                    : new Redo.Put(table.id(), row.slot, version.data);
        }

        @Override
        public void undo(Store store) {
            row.setHead(version.older());
        }

        /** After the undo: frees the index entries, and the slot, that only this version needed. */
        void cleanUp() {
            boolean wasInsertion = version.older() == null;
            if (wasInsertion || row.isRekeyed()) {
                table.forget(row, version);
            }
            if (wasInsertion) {
                table.heap.vacate(row);
            }
        }
    }

    record CreateTable(Table table) implements Change {
        @Override
        public Redo redo() {
            return new Redo.CreateTable(table.id());
        }

        @Override
        public void commit(Store store) {
            store.contents.add(table);
        }
    }

    record DropTable(Table table) implements Change {
        @Override
        public Redo redo() {
            return new Redo.DropTable(table.id());
        }

        @Override
        public void commit(Store store) {
            store.contents.removeTable(table.id());
            table.discard();
        }
    }

    record CreateSequence(Sequence sequence, long start) implements Change {
        @Override
        public Redo redo() {
            return new Redo.CreateSequence(sequence.id(), start);
        }

        @Override
        public void commit(Store store) {
            store.contents.add(sequence);
        }
    }

    record DropSequence(Sequence sequence) implements Change {
        @Override
        public Redo redo() {
            return new Redo.DropSequence(sequence.id());
        }

        @Override
        public void commit(Store store) {
            store.contents.removeSequence(sequence.id());
        }
    }

    record CreateIndex(Index index) implements Change {
        @Override
        public void undo(Store store) {
            index.table().detach(index);
        }
    }

    record DropIndex(Index index) implements Change {
        @Override
        public void commit(Store store) {
            index.table().detach(index);
            index.discard();
        }

        @Override
        public void undo(Store store) {
            index.setRetired(false);
        }
    }

    record OnCommit(Runnable action) implements Change {
        @Override
        public void commit(Store store) {
            action.run();
        }
    }

    record OnRollback(Runnable action) implements Change {
        @Override
        public void undo(Store store) {
            action.run();
        }
    }
}
