package dev.overtake.frontend.binder;

import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import dev.overtake.engine.plan.PlanNode.Assignment;
import dev.overtake.engine.plan.PlanNode.RowLock;
import dev.overtake.engine.scalar.Scalar;
import dev.overtake.engine.scalar.Scalar.Slot;
import dev.overtake.engine.type.Types;
import dev.overtake.frontend.ast.Expression;
import dev.overtake.frontend.ast.SelectItem;
import dev.overtake.frontend.binder.Operand.Typed;
import dev.overtake.frontend.binder.logical.Logical;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The entries of a select list or of RETURNING, and the hidden ones that ORDER BY, GROUP BY, DISTINCT ON and HAVING add.
 * Those clauses name entries, so that an expression which appears in several of them is computed once.
 */
final class SelectList {
    private static final int MAX_ENTRIES = 1664;

    /** One expression. Its value changes as it is typed, then grouped, then computed into a slot. */
    static final class Entry {
        final @Nullable String name;
        final Attribute.Origin origin;

        /** The uses of the block's columns in it, outside aggregates. */
        final List<QueryBlock.Reference> references;

        /** Where its first aggregate is, or -1. */
        final int aggregateOffset;

        Operand value;
        private boolean computed;

        private Entry(
                @Nullable String name,
                Operand value,
                Attribute.Origin origin,
                List<QueryBlock.Reference> references,
                int aggregateOffset) {
            this.name = name;
            this.value = value;
            this.origin = origin;
            this.references = references;
            this.aggregateOffset = aggregateOffset;
        }
    }

    private final Scope scope;
    private final List<Entry> entries = new ArrayList<>();
    private int visibleCount;

    private SelectList(Scope scope) {
        this.scope = scope;
    }

    static SelectList of(List<SelectItem> items, Scope scope) {
        var list = new SelectList(scope);
        for (SelectItem item : items) {
            if (item.expression() instanceof Expression.Star star) {
                ColumnReferences.expand(star, scope, attribute -> list.addColumn(attribute, star.offset()));
            } else {
                list.entries.add(list.bind(item, scope, true));
            }
            if (list.entries.size() > MAX_ENTRIES) {
                throw new SqlException(
                        SqlState.TOO_MANY_COLUMNS, "target lists can have at most " + MAX_ENTRIES + " entries");
            }
        }
        list.visibleCount = list.entries.size();
        return list;
    }

    /** The rows that RETURNING makes of those that a write yields. */
    static Rows returning(List<SelectItem> items, Logical write, Scope scope) {
        return of(items, scope.in(Clause.RETURNING)).finish(write, List.of()).typed(scope.binding());
    }

    private void addColumn(Attribute attribute, int offset) {
        List<QueryBlock.Reference> references =
                scope.block().referencesSince(Math.max(0, scope.block().referenceCount() - 1)).stream()
                        .filter(reference -> reference.attribute().equals(attribute))
                        .toList();
        entries.add(new Entry(attribute.name(), attribute.operand(offset), attribute.origin(), references, -1));
    }

    private Entry bind(SelectItem item, Scope place, boolean visible) {
        QueryBlock block = scope.block();
        int references = block.referenceCount();
        int aggregates = block.aggregateOffsets().size();
        Operand value;
        Attribute.Origin origin = Attribute.Origin.NONE;
        if (item.expression() instanceof Expression.ColumnReference column) {
            Attribute attribute = ColumnReferences.resolve(column, place);
            value = attribute.operand(column.offset());
            origin = attribute.origin();
        } else {
            value = place.bind(item.expression());
        }
        String name =
                item.alias() == null && visible ? ColumnNames.of(item.expression(), scope.binding()) : item.alias();
        int aggregateOffset = block.aggregateOffsets().size() > aggregates
                ? block.aggregateOffsets().get(aggregates)
                : -1;
        return new Entry(name, value, origin, block.referencesSince(references), aggregateOffset);
    }

    List<Entry> entries() {
        return entries;
    }

    List<Entry> visible() {
        return List.copyOf(entries.subList(0, visibleCount));
    }

    /** Binds HAVING, which is grouped as the entries are but is not one of them. */
    Entry having(Expression condition) {
        Entry entry = bind(new SelectItem(condition, null), scope.in(Clause.HAVING), false);
        entry.value = new Typed(scope.coercions().require(entry.value, Types.BOOL, "HAVING"), entry.value.offset());
        return entry;
    }

    /** The entry that a key of ORDER BY, GROUP BY or DISTINCT ON means: by name, by position, or by being the same. */
    Entry find(Expression key, Clause clause) {
        Entry found = switch (key) {
            case Expression.ColumnReference column
            when column.qualifier().isEmpty() ->
                clause == Clause.GROUP_BY && ColumnReferences.isLocal(column, scope) ? null : byName(column, clause);
            case Expression.NumberLiteral number -> byPosition(number.text(), key, clause);
            case Expression.Unary(var sign, Expression.NumberLiteral number, var _)
            when sign.equals("-") -> byPosition("-" + number.text(), key, clause);
            case Expression.StringLiteral _, Expression.NullLiteral _, Expression.BooleanLiteral _ ->
                throw notInteger(key, clause);
            default -> null;
        };
        if (found == null) {
            found = byExpression(key, clause);
        }
        scalar(found);
        return found;
    }

    private @Nullable Entry byName(Expression.ColumnReference column, Clause clause) {
        Entry found = null;
        for (Entry entry : entries) {
            if (!column.name().equals(entry.name)) {
                continue;
            }
            if (found == null) {
                found = entry;
            } else if (!scalar(found).equals(scalar(entry))) {
                throw new SqlException(
                                SqlState.AMBIGUOUS_COLUMN, clause.label() + " \"" + column.name() + "\" is ambiguous")
                        .position(column.offset());
            }
        }
        return found;
    }

    private Entry byPosition(String number, Expression key, Clause clause) {
        int position;
        try {
            position = Integer.parseInt(number);
        } catch (NumberFormatException _) {
            throw notInteger(key, clause);
        }
        if (position < 1 || position > visibleCount) {
            throw new SqlException(
                            SqlState.INVALID_COLUMN_REFERENCE,
                            clause.label() + " position " + position + " is not in select list")
                    .position(key.offset());
        }
        return entries.get(position - 1);
    }

    private static SqlException notInteger(Expression key, Clause clause) {
        return new SqlException(SqlState.SYNTAX_ERROR, "non-integer constant in " + clause.label())
                .position(key.offset());
    }

    private Entry byExpression(Expression key, Clause clause) {
        Entry hidden = bind(new SelectItem(key, null), scope.in(clause), false);
        Scalar value = scalar(hidden);
        for (Entry entry : entries) {
            if (entry.value instanceof Typed typed && typed.scalar().equals(value)) {
                return entry;
            }
        }
        entries.add(hidden);
        return hidden;
    }

    /** An entry's value, which becomes text if it has no type yet. */
    Scalar scalar(Entry entry) {
        Typed typed = scope.coercions().typed(entry.value);
        entry.value = typed;
        return typed.scalar();
    }

    /** Computes those of the entries that are not yet in slots of the input's row. */
    Logical compute(Logical input, List<Entry> wanted) {
        var available = new BitSet();
        input.outputs().forEach(slot -> available.set(slot.index()));
        var assignments = new ArrayList<Assignment>();
        for (Entry entry : wanted) {
            Scalar value = scalar(entry);
            // A parameter or an outer column is copied: an outer join above must be able to make it null.
            if (!(value instanceof Slot slot && slot.index() >= 0 && available.get(slot.index())) && !entry.computed) {
                Slot target = scope.binding().newSlot(value.type());
                assignments.add(new Assignment(target, value));
                entry.value = new Typed(target, entry.value.typmod(), entry.value.offset());
            }
            entry.computed = true;
        }
        return Logical.project(input, assignments);
    }

    /** Computes the visible entries that have types. */
    BoundQuery finish(Logical input, List<RowLock> pendingLocks) {
        List<Entry> visible = visible();
        Logical plan = compute(
                input,
                visible.stream().filter(entry -> entry.value instanceof Typed).toList());
        List<BoundQuery.Output> outputs = visible.stream()
                .map(entry -> new BoundQuery.Output(Objects.requireNonNull(entry.name), entry.value, entry.origin))
                .toList();
        return new BoundQuery(plan, outputs, pendingLocks);
    }
}
