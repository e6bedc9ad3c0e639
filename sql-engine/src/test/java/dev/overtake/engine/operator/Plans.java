package dev.overtake.engine.operator;

import dev.overtake.engine.catalog.TableDefinition;
import dev.overtake.engine.function.builtin.BuiltIns;
import dev.overtake.engine.plan.Plan;
import dev.overtake.engine.plan.PlanNode;
import dev.overtake.engine.plan.PlanNode.Assignment;
import dev.overtake.engine.plan.TableAccess;
import dev.overtake.engine.scalar.Scalar;
import dev.overtake.engine.scalar.Scalar.Constant;
import dev.overtake.engine.scalar.Scalar.Slot;
import dev.overtake.engine.type.Text;
import dev.overtake.engine.type.Type;
import dev.overtake.engine.type.Types;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** Builds plans by hand. */
public final class Plans {
    private final List<PlanNode> subplans = new ArrayList<>();
    private int slotCount;

    public static Scalar integer(Integer value) {
        return value == null ? Constant.nullOf(Types.INT4) : Constant.ofWord(Types.INT4, value);
    }

    public static Scalar bigint(long value) {
        return Constant.ofWord(Types.INT8, value);
    }

    public static Scalar text(String value) {
        return value == null ? Constant.nullOf(Types.TEXT) : Constant.ofObject(Types.TEXT, Text.of(value));
    }

    public static List<Scalar> integers(Integer... values) {
        return Arrays.stream(values).map(Plans::integer).toList();
    }

    public static Scalar.Call call(String name, Scalar... arguments) {
        Type[] types = Arrays.stream(arguments).map(Scalar::type).toArray(Type[]::new);
        return new Scalar.Call(
                Objects.requireNonNull(BuiltIns.functions().scalar(name, types), name), List.of(arguments));
    }

    public static Slot column(TableAccess access, int position) {
        return access.columns().get(position).slot();
    }

    public Slot slot(Type type) {
        return new Slot(slotCount++, type);
    }

    public int subplan(PlanNode root) {
        subplans.add(root);
        return subplans.size() - 1;
    }

    public static PlanNode values(Slot output, List<Scalar> values) {
        return new PlanNode.ValuesScan(
                List.of(output), values.stream().map(List::of).toList());
    }

    public TableAccess access(TableDefinition table) {
        List<TableAccess.Column> columns = table.columns().stream()
                .map(column -> new TableAccess.Column(column, slot(column.type())))
                .toList();
        return new TableAccess(table, table.name(), columns, slotCount++);
    }

    public Plan select(PlanNode input, Scalar... columns) {
        return plan(Plan.Command.SELECT, input, columns);
    }

    public Plan selectAll(TableDefinition table) {
        TableAccess access = access(table);
        return select(new PlanNode.TableScan(access, null), column(access, 0), column(access, 1), column(access, 2));
    }

    public Plan insert(TableDefinition table, List<List<Scalar>> rows) {
        List<Slot> slots =
                table.columns().stream().map(column -> slot(column.type())).toList();
        return plan(Plan.Command.INSERT, insert(table, new PlanNode.ValuesScan(slots, rows), slots));
    }

    public PlanNode insert(TableDefinition table, PlanNode input, List<Slot> values) {
        List<Assignment> row = values.stream()
                .map(value -> new Assignment(slot(value.type()), value))
                .toList();
        return new PlanNode.Insert(input, table, row, List.of());
    }

    public Plan plan(Plan.Command command, PlanNode input, Scalar... columns) {
        List<Assignment> results = Arrays.stream(columns)
                .map(column -> new Assignment(slot(column.type()), column))
                .toList();
        return new Plan(
                command,
                new PlanNode.Project(input, results),
                subplans,
                slotCount,
                List.of(),
                results.stream()
                        .map(result -> new Plan.ResultColumn(
                                "?column?",
                                result.target().type(),
                                Type.NO_TYPMOD,
                                result.target().index(),
                                0,
                                0))
                        .toList(),
                List.of(),
                command != Plan.Command.SELECT,
                null);
    }
}
