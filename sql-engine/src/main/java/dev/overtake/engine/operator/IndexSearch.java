package dev.overtake.engine.operator;

import dev.overtake.engine.plan.PlanNode;
import dev.overtake.engine.plan.PlanNode.Bound;
import dev.overtake.engine.row.KeyLayout;
import dev.overtake.engine.type.ByteSink;
import dev.overtake.store.Cursor;
import dev.overtake.store.Index;
import dev.overtake.store.Keys;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The compiled conditions of an index scan, which it turns into ranges of keys. */
final class IndexSearch {
    /** A bound in the order of the keys, whose value is in a slot. */
    private record KeyBound(Projection value, boolean inclusive) {}

    private final Index index;
    private final KeyLayout layout;
    private final Projection[] prefix;
    private final boolean hasAlternatives;
    private final @Nullable KeyBound first;
    private final @Nullable KeyBound last;
    private final boolean backward;

    IndexSearch(PlanNode.IndexScan scan, PlanCompiler compiler) {
        index = scan.index().storage();
        layout = scan.index().keys();
        prefix = scan.prefix().stream()
                .map(values -> Projection.of(values, compiler))
                .toArray(Projection[]::new);
        hasAlternatives = scan.prefix().stream().anyMatch(values -> values.size() != 1);
        boolean descending =
                !isWholeKey() && layout.columns().get(prefix.length).descending();
        first = compile(descending ? scan.upper() : scan.lower(), compiler);
        last = compile(descending ? scan.lower() : scan.upper(), compiler);
        backward = scan.backward();
    }

    private static @Nullable KeyBound compile(@Nullable Bound bound, PlanCompiler compiler) {
        return bound == null ? null : new KeyBound(Projection.of(List.of(bound.value()), compiler), bound.inclusive());
    }

    boolean hasAlternatives() {
        return hasAlternatives;
    }

    /** Returns false if a bound is null, so that nothing can match. */
    boolean evaluateBounds(StatementFrame frame) {
        return (first == null || evaluate(first.value, frame)) && (last == null || evaluate(last.value, frame));
    }

    /** The prefix of a search without alternatives, in the frame's scratch; or null if nothing can match. */
    @Nullable
    ByteSink onlyPrefix(StatementFrame frame) {
        for (Projection column : prefix) {
            if (!evaluate(column, frame)) {
                return null;
            }
        }
        ByteSink key = frame.scratch();
        for (int position = 0; position < prefix.length; position++) {
            layout.append(position, frame, prefix[position].slots[0], key);
        }
        return key;
    }

    /** All the distinct prefixes, in the order of the scan. */
    KeyPrefixes prefixes(StatementFrame frame) {
        var choices = new ArrayList<List<byte[]>>();
        for (int position = 0; position < prefix.length; position++) {
            prefix[position].evaluate(frame);
            var keys = new TreeSet<byte[]>(Arrays::compareUnsigned);
            for (int slot : prefix[position].slots) {
                if (!frame.nulls[slot]) {
                    ByteSink key = frame.scratch();
                    layout.append(position, frame, slot, key);
                    keys.add(key.toByteArray());
                }
                frame.coroutine.preemptionPoint();
            }
            choices.add(List.copyOf(backward ? keys.reversed() : keys));
        }
        return new KeyPrefixes(choices);
    }

    /** The rows under the prefix in {@code key} that lie within the bounds; or null if there can be none. */
    @Nullable
    Cursor scan(ByteSink key, StatementFrame frame) {
        if (isWholeKey()) {
            return index.lookUp(frame.snapshot, key.toByteArray());
        }
        byte[] firstKeys = edge(first, key, frame);
        byte[] lastKeys = edge(last, key, frame);
        byte[] from = first == null || first.inclusive ? firstKeys : Keys.successor(firstKeys);
        byte[] to = last == null || last.inclusive ? Keys.successor(lastKeys) : lastKeys;
        if (from == null || (to != null && Arrays.compareUnsigned(from, to) >= 0)) {
            return null;
        }
        return index.scan(frame.snapshot, from.length == 0 ? null : from, to, backward);
    }

    /** What the keys at one end of the range begin with. The open end of a range stops short of the nulls. */
    private byte[] edge(@Nullable KeyBound bound, ByteSink key, StatementFrame frame) {
        int prefixLength = key.size();
        if (bound != null) {
            layout.append(prefix.length, frame, bound.value.slots[0], key);
        } else if (first != null || last != null) {
            KeyLayout.appendNotNull(key);
        }
        byte[] edge = key.toByteArray();
        key.truncate(prefixLength);
        return edge;
    }

    private boolean isWholeKey() {
        return prefix.length == layout.columns().size();
    }

    private static boolean evaluate(Projection value, StatementFrame frame) {
        value.evaluate(frame);
        return !value.hasNull(frame);
    }
}
