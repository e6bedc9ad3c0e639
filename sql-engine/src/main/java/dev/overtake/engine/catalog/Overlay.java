package dev.overtake.engine.catalog;

import dev.overtake.store.Transaction;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The uncommitted changes of one session, laid over its database's catalog until they commit or roll back. */
final class Overlay {
    private final Database database;
    private final List<Change> changes = new ArrayList<>(0);
    private @Nullable View view;

    /** The first {@code applied} changes, applied to {@code base}. */
    private record View(Catalog base, int applied, Catalog result) {}

    Overlay(Database database) {
        this.database = database;
    }

    boolean isEmpty() {
        return changes.isEmpty();
    }

    /** The latest committed catalog with these changes in it: the same object for as long as neither changes. */
    Catalog catalog() {
        Catalog committed = database.catalog();
        if (changes.isEmpty()) {
            return committed;
        }
        View current = view != null && view.base() == committed ? view : new View(committed, 0, committed);
        if (current.applied() < changes.size()) {
            List<Change> rest = changes.subList(current.applied(), changes.size());
            current = new View(committed, changes.size(), current.result().with(rest, committed.commitTimestamp()));
            view = current;
        }
        return current.result();
    }

    void add(Transaction transaction, Change change) {
        if (changes.isEmpty()) {
            // One hook for all of them, so that others see them at once. Rolling the first back removes it too.
            transaction.onCommit(() -> publish(transaction.commitTimestamp()));
        }
        changes.add(change);
        transaction.onRollback(this::undoLast);
    }

    private void publish(long commitTimestamp) {
        database.publish(changes, commitTimestamp);
        changes.clear();
        view = null;
    }

    private void undoLast() {
        changes.removeLast();
        view = null;
    }
}
