package dev.overtake.engine.explain;

import dev.overtake.engine.catalog.Identifiers;
import dev.overtake.engine.plan.Plan;
import dev.overtake.engine.plan.PlanNode;
import dev.overtake.engine.plan.PlanNode.AggregateCall;
import dev.overtake.engine.plan.PlanNode.Assignment;
import dev.overtake.engine.plan.PlanNode.Branch;
import dev.overtake.engine.plan.PlanNode.SortKey;
import dev.overtake.engine.plan.TableAccess;
import dev.overtake.engine.scalar.Scalar;
import dev.overtake.engine.scalar.Scalar.Constant;
import dev.overtake.engine.scalar.Scalar.Slot;
import dev.overtake.engine.type.SessionContext;
import dev.overtake.engine.type.Type;
import dev.overtake.engine.type.Types;
import dev.overtake.engine.type.Values;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes scalars as SQL. A slot is shown as the column that it holds, or as the expression that filled it. */
final class ScalarPrinter {
    /** Expressions that each use the one before twice would otherwise make text of exponential length. */
    private static final int MAX_SLOT_TEXT = 1000;

    private record Column(TableAccess access, String name) {}

    private final SessionContext session;
    private final Map<Integer, Column> columns = new HashMap<>();
    private final Map<Integer, Supplier<String>> definitions = new HashMap<>();
    private final Map<Integer, String> texts = new HashMap<>();
    private int tableCount;
    private @Nullable TableAccess scanned;

    ScalarPrinter(Plan plan, SessionContext session) {
        this.session = session;
        learnSlots(plan.root());
        plan.subplans().forEach(this::learnSlots);
    }

    private void learnSlots(PlanNode node) {
        node.inputs().forEach(this::learnSlots);
        switch (node) {
            case PlanNode.Scan scan -> {
                tableCount++;
                for (TableAccess.Column column : scan.access().columns()) {
                    columns.put(
                            column.slot().index(),
                            new Column(scan.access(), column.definition().name()));
                }
            }
            case PlanNode.ValuesScan values -> {
                for (int i = 0; i < values.outputs().size(); i++) {
                    texts.put(values.outputs().get(i).index(), "\"*VALUES*\".column" + (i + 1));
                }
            }
            case PlanNode.Series series -> texts.put(series.output().index(), "generate_series");
            case PlanNode.Project project -> project.assignments().forEach(this::define);
            case PlanNode.Aggregate aggregate -> {
                aggregate.keys().forEach(this::define);
                aggregate.calls().forEach(call -> definitions.put(call.target().index(), () -> aggregate(call)));
            }
            case PlanNode.Append append ->
                define(append.outputs(), append.branches().getFirst());
            case PlanNode.SetOperation operation -> define(operation.outputs(), operation.left());
            default -> {}
        }
    }

    private void define(List<Slot> outputs, Branch branch) {
        for (int i = 0; i < outputs.size(); i++) {
            define(new Assignment(outputs.get(i), branch.columns().get(i)));
        }
    }

    private void define(Assignment assignment) {
        if (!assignment.isIdentity()) {
            definitions.putIfAbsent(assignment.target().index(), () -> print(assignment.value()));
        }
    }

    /** Writes a condition of a scan, in which the columns of its own table need no qualifier. */
    String print(Scalar scalar, TableAccess access) {
        scanned = access;
        String text = print(scalar);
        scanned = null;
        return text;
    }

    String print(Scalar scalar) {
        session.coroutine().preemptionPoint();
        return switch (scalar) {
            case Slot slot -> slot(slot.index());
            case Constant constant -> constant(constant);
            case Scalar.Call call -> call(call);
            case Scalar.Relabel cast -> cast(cast.operand(), cast.type().sqlName());
            case Scalar.CastViaText cast -> cast(cast.operand(), cast.type().sqlName());
            case Scalar.EnforceTypmod cast -> cast(cast.operand(), cast.type().sqlName(cast.typmod()));
            case Scalar.Let let -> {
                define(new Assignment(let.slot(), let.value()));
                yield print(let.body());
            }
            case Scalar.And and -> "(" + join(and.operands(), " AND ") + ")";
            case Scalar.Or or -> "(" + join(or.operands(), " OR ") + ")";
            case Scalar.Not(Scalar.IsNull test) -> "(" + print(test.operand()) + " IS NOT NULL)";
            case Scalar.Not not -> "(NOT " + print(not.operand()) + ")";
            case Scalar.IsNull test -> "(" + print(test.operand()) + " IS NULL)";
            case Scalar.Is test -> "(" + print(test.operand()) + (test.value() ? " IS TRUE)" : " IS FALSE)");
            case Scalar.IsDistinct test -> "(" + join(test.children(), " IS DISTINCT FROM ") + ")";
            case Scalar.Case(var branches, var otherwise) ->
                branches.stream()
                        .map(when -> "WHEN " + print(when.condition()) + " THEN " + print(when.result()))
                        .collect(Collectors.joining(" ", "CASE ", " ELSE " + print(otherwise) + " END"));
            case Scalar.Coalesce coalesce -> "COALESCE(" + list(coalesce.operands()) + ")";
            case Scalar.Extremum extremum ->
                (extremum.greatest() ? "GREATEST(" : "LEAST(") + list(extremum.operands()) + ")";
            case Scalar.NullIf nullIf -> "NULLIF(" + list(nullIf.children()) + ")";
            case Scalar.InList in -> "(" + print(in.operand()) + " = ANY (ARRAY[" + list(in.items()) + "]))";
            case Scalar.ScalarSubquery subquery -> "(" + subplanName(subquery) + ")";
            case Scalar.Exists exists -> "EXISTS(" + subplanName(exists) + ")";
            case Scalar.InSubquery in -> "((" + list(in.operands()) + ") IN (" + subplanName(in) + "))";
            case Scalar.Quantified test ->
                "(%s %s %s (%s))"
                        .formatted(
                                print(test.operand()),
                                test.comparison().name(),
                                test.all() ? "ALL" : "ANY",
                                subplanName(test));
        };
    }

    String list(List<Scalar> scalars) {
        return join(scalars, ", ");
    }

    String sortKeys(List<SortKey> keys) {
        var text = new StringJoiner(", ");
        for (SortKey key : keys) {
            String nulls =
                    key.nullsFirst() == key.descending() ? "" : key.nullsFirst() ? " NULLS FIRST" : " NULLS LAST";
            text.add(print(key.value()) + (key.descending() ? " DESC" : "") + nulls);
        }
        return text.toString();
    }

    static String subplanName(Scalar.Subquery subquery) {
        return "SubPlan " + (subquery.subplan() + 1);
    }

    private String join(List<Scalar> scalars, String separator) {
        var text = new StringJoiner(separator);
        for (Scalar scalar : scalars) {
            text.add(print(scalar));
        }
        return text.toString();
    }

    private String slot(int index) {
        Column column = columns.get(index);
        if (column != null) {
            boolean qualified = tableCount > 1 && !column.access.equals(scanned);
            return (qualified ? Identifiers.quoteIfNeeded(column.access.alias()) + "." : "")
                    + Identifiers.quoteIfNeeded(column.name);
        }
        Supplier<String> definition = definitions.remove(index);
        if (definition != null) {
            String text = definition.get();
            texts.put(index, text.length() > MAX_SLOT_TEXT ? "(...)" : text);
        }
        return texts.getOrDefault(index, "$" + (index + 1));
    }

    private String constant(Constant constant) {
        Type type = constant.type();
        if (constant.isNull()) {
            return "NULL::" + type.sqlName();
        }
        if (type.equals(Types.BOOL)) {
            return String.valueOf(constant.word() != 0);
        }
        var value = new Values(1);
        value.words[0] = constant.word();
        value.objects[0] = constant.object();
        String text = type.toText(value, 0, session).toString();
        if ((type.equals(Types.INT4) && text.matches("\\d+"))
                || (type.equals(Types.NUMERIC) && text.matches("\\d+\\.\\d+"))) {
            return text;
        }
        return "'" + text.replace("'", "''") + (type.equals(Types.UNKNOWN) ? "'" : "'::" + type.sqlName());
    }

    private String call(Scalar.Call call) {
        String name = call.function().name();
        List<Scalar> arguments = call.arguments();
        if (arguments.size() == 1 && name.equals(call.type().name())) {
            return cast(arguments.getFirst(), call.type().sqlName());
        }
        if (Character.isLetter(name.charAt(0))) {
            return name + "(" + list(arguments) + ")";
        }
        return "(" + (arguments.size() == 1 ? name + " " : "") + join(arguments, " " + name + " ") + ")";
    }

    private String cast(Scalar operand, String typeName) {
        return (operand.type().equals(Types.UNKNOWN) ? print(operand) : "(" + print(operand) + ")") + "::" + typeName;
    }

    private String aggregate(AggregateCall call) {
        return call.function().name()
                + (call.distinct() ? "(DISTINCT " : "(")
                + (call.arguments().isEmpty() ? "*" : list(call.arguments()))
                + (call.order().isEmpty() ? ")" : " ORDER BY " + sortKeys(call.order()) + ")")
                + (call.filter() == null ? "" : " FILTER (WHERE " + print(call.filter()) + ")");
    }
}
