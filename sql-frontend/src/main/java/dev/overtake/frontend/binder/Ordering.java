package dev.overtake.frontend.binder;

import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import dev.overtake.engine.plan.PlanNode;
import dev.overtake.frontend.ast.Expression;
import dev.overtake.frontend.ast.SortKey;
import dev.overtake.frontend.binder.logical.Logical;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The ORDER BY and DISTINCT of one query. */
final class Ordering {
    private record Key(SelectList.Entry entry, boolean descending, boolean nullsFirst, int offset) {}

    private final SelectList list;
    private final List<Key> keys = new ArrayList<>();
    private @Nullable List<SelectList.Entry> distinctRows;
    private @Nullable List<SelectList.Entry> distinctOn;

    Ordering(List<SortKey> orderBy, SelectList list) {
        this.list = list;
        for (SortKey key : orderBy) {
            SelectList.Entry entry = list.find(key.expression(), Clause.ORDER_BY);
            addKey(new Key(
                    entry, key.descending(), key.nullsFirst(), key.expression().start()));
        }
    }

    private void addKey(Key key) {
        if (keys.stream().noneMatch(earlier -> earlier.entry().equals(key.entry()))) {
            keys.add(key);
        }
    }

    void distinctRows() {
        List<SelectList.Entry> visible = list.visible();
        for (Key key : keys) {
            if (!visible.contains(key.entry())) {
                throw new SqlException(
                                SqlState.INVALID_COLUMN_REFERENCE,
                                "for SELECT DISTINCT, ORDER BY expressions must appear in select list")
                        .position(key.offset());
            }
        }
        visible.forEach(list::scalar);
        distinctRows = visible;
    }

    /** The expressions must lead the ORDER BY, in any order, or else extend it. */
    void distinctOn(List<Expression> expressions) {
        List<SelectList.Entry> entries = expressions.stream()
                .map(key -> list.find(key, Clause.DISTINCT_ON))
                .toList();
        List<SelectList.Entry> leading =
                keys.stream().map(Key::entry).takeWhile(entries::contains).toList();
        boolean othersFollow = leading.size() < keys.size();
        for (int i = 0; i < entries.size(); i++) {
            int offset = expressions.get(i).start();
            if (othersFollow && !leading.contains(entries.get(i))) {
                throw new SqlException(
                                SqlState.INVALID_COLUMN_REFERENCE,
                                "SELECT DISTINCT ON expressions must match initial ORDER BY expressions")
                        .position(offset);
            }
            addKey(new Key(entries.get(i), false, false, offset));
        }
        distinctOn = entries;
    }

    /** Computes only the entries that it needs: the others are computed after the sort, and for fewer rows. */
    Logical apply(Logical input) {
        Logical plan = input;
        if (distinctRows != null) {
            plan = distinct(list.compute(plan, distinctRows), distinctRows);
        }
        if (!keys.isEmpty()) {
            plan = list.compute(plan, keys.stream().map(Key::entry).toList());
            plan = new Logical.Sort(
                    plan,
                    keys.stream()
                            .map(key ->
                                    new PlanNode.SortKey(list.scalar(key.entry()), key.descending(), key.nullsFirst()))
                            .toList());
        }
        return distinctOn == null ? plan : distinct(plan, distinctOn);
    }

    private Logical distinct(Logical input, List<SelectList.Entry> entries) {
        return new Logical.Distinct(input, entries.stream().map(list::scalar).toList());
    }
}
