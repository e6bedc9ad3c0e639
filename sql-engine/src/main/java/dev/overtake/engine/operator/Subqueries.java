package dev.overtake.engine.operator;

import dev.overtake.engine.buffer.InSet;
import dev.overtake.engine.buffer.RowShape;
import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import dev.overtake.engine.expression.Evaluator;
import dev.overtake.engine.expression.Frame;
import dev.overtake.engine.plan.PlanNode;
import dev.overtake.engine.plan.PlanNode.Assignment;
import dev.overtake.engine.scalar.Scalar;
import dev.overtake.engine.scalar.Scalar.Slot;
import java.util.List;

/**
 * The evaluators that run subplans. One that is not correlated runs at most once in an execution, when it is first
 * needed. Like all evaluators they are shared, so each keeps its operators in a slot of the frame.
 */
final class Subqueries {
    private Subqueries() {}

    static Evaluator compile(Scalar.Subquery subquery, PlanNode root, PlanCompiler compiler) {
        return switch (subquery) {
            case Scalar.ScalarSubquery scalar -> {
                Slot result = compiler.expressions().newSlot(scalar.type());
                yield new Single(Subplan.of(root, List.of(scalar.column()), List.of(result), compiler), result.index());
            }
            case Scalar.Exists _ ->
                new Exists(
                        Subplan.of(root, List.of(), List.of(), compiler),
                        compiler.expressions().newSlot());
            case Scalar.InSubquery in -> In.compile(in, root, compiler);
            case Scalar.Quantified quantified -> Quantified.compile(quantified, root, compiler);
        };
    }

    private record Subplan(Operator.Factory factory, boolean correlated, int operatorSlot) {
        static Subplan of(PlanNode root, List<Scalar> columns, List<Slot> targets, PlanCompiler compiler) {
            return new Subplan(
                    compiler.compileInto(root, columns, targets),
                    compiler.dataflow().isCorrelated(root, columns),
                    compiler.expressions().newSlot());
        }

        /** Whether what the last run found, if there was one, may no longer hold. */
        boolean mustRun(Frame frame) {
            return correlated || frame.objects[operatorSlot] == null;
        }

        Operator open(Frame frame) {
            if (frame.objects[operatorSlot] == null) {
                frame.setObject(operatorSlot, factory.create((StatementFrame) frame));
            }
            var operator = (Operator) frame.object(operatorSlot);
            operator.open();
            return operator;
        }
    }

    private static final class Single extends Evaluator.InSlot {
        private final Subplan subplan;

        Single(Subplan subplan, int result) {
            super(result);
            this.subplan = subplan;
        }

        @Override
        protected void compute(Frame frame) {
            if (subplan.mustRun(frame)) {
                Operator rows = subplan.open(frame);
                if (!rows.next()) {
                    frame.setNull(result);
                } else if (rows.next()) {
                    throw new SqlException(
                            SqlState.CARDINALITY_VIOLATION,
                            "more than one row returned by a subquery used as an expression");
                }
            }
        }
    }

    private static final class Exists extends Evaluator.InSlot {
        private final Subplan subplan;

        Exists(Subplan subplan, int result) {
            super(result);
            this.subplan = subplan;
        }

        @Override
        protected void compute(Frame frame) {
            if (subplan.mustRun(frame)) {
                frame.setBool(result, subplan.open(frame).next());
            }
        }
    }

    private static final class In extends Evaluator.OfWord {
        private final Projection operands;
        private final Subplan subplan;
        private final RowShape shape;
        private final int[] columns;
        private final int setSlot;

        static In compile(Scalar.InSubquery in, PlanNode root, PlanCompiler compiler) {
            List<Slot> columns = in.columns().stream()
                    .map(column -> compiler.expressions().newSlot(column.type()))
                    .toList();
            return new In(
                    Projection.of(in.operands(), compiler),
                    Subplan.of(root, in.columns(), columns, compiler),
                    columns,
                    compiler.expressions().newSlot());
        }

        In(Projection operands, Subplan subplan, List<Slot> columns, int setSlot) {
            this.operands = operands;
            this.subplan = subplan;
            this.shape = new RowShape(columns);
            this.columns = PlanCompiler.indexes(columns);
            this.setSlot = setSlot;
        }

        @Override
        public long word(Frame frame) {
            if (frame.objects[setSlot] == null) {
                frame.setObject(setSlot, new InSet(shape, frame.workspace()));
            }
            var set = (InSet) frame.object(setSlot);
            if (subplan.mustRun(frame)) {
                set.clear();
                for (Operator rows = subplan.open(frame); rows.next(); ) {
                    set.add(frame, columns);
                }
            }
            operands.evaluate(frame);
            return set.contains(frame, operands.slots)
                    ? frame.truth(true)
                    : frame.falseUnless(set.mayContain(frame, operands.slots));
        }
    }

    /** An OR of the comparisons with all rows for ANY, and an AND of them for ALL. */
    private static final class Quantified extends Evaluator.OfWord {
        private final Projection operand;
        private final Subplan subplan;
        private final Evaluator comparison;
        private final boolean all;

        static Quantified compile(Scalar.Quantified quantified, PlanNode root, PlanCompiler compiler) {
            Projection operand = Projection.of(List.of(quantified.operand()), compiler);
            Slot column = compiler.expressions().newSlot(quantified.column().type());
            PlanNode rows = new PlanNode.Project(root, List.of(new Assignment(column, quantified.column())));
            if (!compiler.dataflow().isCorrelated(rows, List.of())) {
                rows = new PlanNode.Materialize(rows);
            }
            var comparison = new Scalar.Call(quantified.comparison(), List.of(operand.columns.getFirst(), column));
            return new Quantified(
                    operand,
                    Subplan.of(rows, List.of(column), List.of(column), compiler),
                    compiler.expressions().compile(comparison),
                    quantified.all());
        }

        Quantified(Projection operand, Subplan subplan, Evaluator comparison, boolean all) {
            this.operand = operand;
            this.subplan = subplan;
            this.comparison = comparison;
            this.all = all;
        }

        @Override
        public long word(Frame frame) {
            operand.evaluate(frame);
            boolean unknown = false;
            for (Operator rows = subplan.open(frame); rows.next(); ) {
                boolean holds = comparison.word(frame) != 0;
                if (frame.wasNull) {
                    unknown = true;
                } else if (holds != all) {
                    return frame.truth(holds);
                }
            }
            frame.wasNull = unknown;
            return all ? 1 : 0;
        }
    }
}
