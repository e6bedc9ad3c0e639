package dev.overtake.frontend.binder;

import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import dev.overtake.engine.plan.PlanNode;
import dev.overtake.engine.plan.PlanNode.RowLock;
import dev.overtake.engine.plan.TableAccess;
import dev.overtake.frontend.ast.Identifier;
import dev.overtake.frontend.ast.Query;
import dev.overtake.ilock.RowLockMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The FOR UPDATE and FOR SHARE clauses of one query, and the tables that they turn out to cover. */
final class RowLocking {
    private final List<Query.Locking> clauses;
    private final Set<String> seenNames = new HashSet<>();
    private final List<RowLock> locks = new ArrayList<>();

    RowLocking(List<Query.Locking> written, Query.@Nullable Locking inherited) {
        clauses = new ArrayList<>(written);
        if (inherited != null) {
            clauses.add(inherited);
        }
    }

    static RowLocking none() {
        return new RowLocking(List.of(), null);
    }

    /** The strictest locking that any clause asks of a table or subquery, or null. */
    Query.@Nullable Locking of(String name) {
        seenNames.add(name);
        List<Query.Locking> applicable = clauses.stream()
                .filter(clause -> clause.tables().isEmpty()
                        || clause.tables().stream()
                                .anyMatch(table -> table.name().equals(name)))
                .toList();
        if (applicable.isEmpty()) {
            return null;
        }
        return new Query.Locking(
                Collections.max(applicable.stream().map(Query.Locking::strength).toList()),
                List.of(),
                Collections.max(applicable.stream().map(Query.Locking::lockWait).toList()));
    }

    /** For a FROM item that has no rows to lock, which is an error only if a clause names it. */
    void skip(String name, String kind) {
        for (Query.Locking clause : clauses) {
            for (Identifier table : clause.tables()) {
                if (table.name().equals(name)) {
                    throw notApplicableTo(kind).position(table.offset());
                }
            }
        }
    }

    void add(TableAccess table, Query.Locking locking) {
        RowLockMode mode = switch (locking.strength()) {
            case KEY_SHARE -> RowLockMode.KEY_SHARE;
            case SHARE -> RowLockMode.SHARE;
            case NO_KEY_UPDATE -> RowLockMode.NO_KEY_UPDATE;
            case UPDATE -> RowLockMode.UPDATE;
        };
        PlanNode.LockWait wait = switch (locking.lockWait()) {
            case WAIT -> PlanNode.LockWait.WAIT;
            case SKIP_LOCKED -> PlanNode.LockWait.SKIP_LOCKED;
            case NOWAIT -> PlanNode.LockWait.NOWAIT;
        };
        locks.add(new RowLock(table, mode, wait));
    }

    void addAll(List<RowLock> ofSubquery) {
        locks.addAll(ofSubquery);
    }

    int count() {
        return locks.size();
    }

    /** The tables to lock rows of, once the FROM clause is bound. */
    List<RowLock> finish() {
        for (Query.Locking clause : clauses) {
            for (Identifier table : clause.tables()) {
                if (!seenNames.contains(table.name())) {
                    throw new SqlException(
                                    SqlState.UNDEFINED_TABLE,
                                    "relation \"" + table.name() + "\" in " + label(clause)
                                            + " clause not found in FROM clause")
                            .position(table.offset());
                }
            }
        }
        return List.copyOf(locks);
    }

    /** Fails if there is any clause, since the rows of the result are then not rows of tables. */
    void forbidWith(String construct) {
        if (!clauses.isEmpty()) {
            throw new SqlException(
                    SqlState.FEATURE_NOT_SUPPORTED, label(clauses.getFirst()) + " is not allowed with " + construct);
        }
    }

    SqlException notApplicableTo(String what) {
        return new SqlException(
                SqlState.FEATURE_NOT_SUPPORTED, label(clauses.getFirst()) + " cannot be applied to " + what);
    }

    private static String label(Query.Locking clause) {
        return "FOR " + clause.strength().name().replace('_', ' ');
    }
}
