package dev.overtake.engine.operator;

import dev.overtake.engine.buffer.KeyTable;
import dev.overtake.engine.buffer.LongList;
import dev.overtake.engine.buffer.RowBuffer;
import dev.overtake.engine.buffer.RowShape;
import dev.overtake.engine.expression.Evaluator;
import dev.overtake.engine.plan.PlanNode;
import dev.overtake.engine.plan.PlanNode.JoinKind;
import dev.overtake.engine.scalar.Scalar.Slot;
import dev.overtake.engine.type.Types;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The rows of the build side that have the same key form a chain, newest first. Each row holds the number of the next
 * as one more column, so loading a row also loads the way on.
 */
final class HashJoinOperator extends JoinOperator {
    private static final int END = -1;

    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Code(
            JoinKind kind,
            Projection probeKeys,
            Projection buildKeys,
            @Nullable Evaluator residual,
            RowShape keyShape,
            RowShape rowShape,
            int link,
            int[] probeSlots,
            int[] buildSlots,
            boolean correlated) {}

    private enum Phase {
        PROBING,
        UNMATCHED,
        ENDED
    }

    private final Code code;
    private final Operator build;
    private final KeyTable keys;
    private final LongList chainHeads;
    private final RowBuffer rows;
    private final BitSet matchedRows = new BitSet();
    private boolean isBuilt;
    private Phase phase = Phase.ENDED;
    private int current;
    private int following;

    static Factory compile(PlanNode.HashJoin join, BitSet live, PlanCompiler compiler) {
        BitSet below = compiler.liveBelow(join, live);
        Factory probe = compiler.compile(join.probe(), below);
        Factory build = compiler.compile(join.build(), below);
        BitSet afterMatch = compiler.dataflow().reads(join.residual());
        afterMatch.or(live);
        List<Slot> kept = PlanCompiler.liveOutputs(join.build(), afterMatch);
        Slot link = compiler.expressions().newSlot(Types.INT4);
        Projection buildKeys = Projection.of(join.buildKeys(), compiler);
        var code = new Code(
                join.kind(),
                Projection.of(join.probeKeys(), compiler),
                buildKeys,
                compiler.compileIfPresent(join.residual()),
                new RowShape(buildKeys.columns),
                new RowShape(Stream.concat(kept.stream(), Stream.of(link)).toList()),
                link.index(),
                PlanCompiler.indexes(PlanCompiler.liveOutputs(join.probe(), live)),
                PlanCompiler.indexes(kept),
                compiler.dataflow().isCorrelated(join.build(), join.buildKeys()));
        return frame -> new HashJoinOperator(code, probe.create(frame), build.create(frame));
    }

    private HashJoinOperator(Code code, Operator probe, Operator build) {
        super(code.kind, probe, code.residual, code.buildSlots);
        this.code = code;
        this.build = build;
        keys = new KeyTable(code.keyShape, frame.workspace());
        chainHeads = new LongList(frame.workspace());
        rows = new RowBuffer(code.rowShape, frame.workspace());
    }

    @Override
    void open() {
        if (!isBuilt || code.correlated) {
            buildTable();
        }
        matchedRows.clear();
        if (rows.size() == 0 && !code.kind.keepsUnmatchedFirst()) {
            phase = Phase.ENDED;
        } else {
            phase = Phase.PROBING;
            super.open();
        }
    }

    private void buildTable() {
        keys.clear();
        chainHeads.clear();
        rows.clear();
        build.open();
        while (build.next()) {
            code.buildKeys.evaluate(frame);
            if (!code.buildKeys.hasNull(frame)) {
                int key = keys.intern(frame, code.buildKeys.slots);
                if (key == chainHeads.size()) {
                    chainHeads.add(END);
                }
                frame.setWord(code.link, chainHeads.get(key));
                chainHeads.set(key, rows.add(frame));
            } else if (code.kind.keepsUnmatchedSecond()) {
                rows.add(frame);
            }
        }
        isBuilt = true;
    }

    @Override
    boolean next() {
        if (phase == Phase.PROBING) {
            if (super.next()) {
                return true;
            }
            phase = code.kind.keepsUnmatchedSecond() ? Phase.UNMATCHED : Phase.ENDED;
            following = 0;
        }
        return phase == Phase.UNMATCHED && nextUnmatched();
    }

    @Override
    void findCandidates() {
        code.probeKeys.evaluate(frame);
        int key = code.probeKeys.hasNull(frame) ? KeyTable.ABSENT : keys.find(frame, code.probeKeys.slots);
        following = key == KeyTable.ABSENT ? END : (int) chainHeads.get(key);
    }

    @Override
    boolean nextCandidate() {
        if (following == END) {
            return false;
        }
        frame.coroutine.preemptionPoint();
        current = following;
        rows.load(current, frame);
        following = (int) frame.word(code.link);
        return true;
    }

    @Override
    void onMatch() {
        if (code.kind.keepsUnmatchedSecond()) {
            matchedRows.set(current);
        }
    }

    private boolean nextUnmatched() {
        current = matchedRows.nextClearBit(following);
        if (current >= rows.size()) {
            return false;
        }
        frame.coroutine.preemptionPoint();
        following = current + 1;
        frame.setNulls(code.probeSlots);
        rows.load(current, frame);
        return true;
    }
}
