package dev.overtake.engine.explain;

import dev.overtake.engine.catalog.ColumnDefinition;
import dev.overtake.engine.catalog.Identifiers;
import dev.overtake.engine.plan.Dataflow;
import dev.overtake.engine.plan.Plan;
import dev.overtake.engine.plan.PlanNode;
import dev.overtake.engine.plan.PlanNode.Assignment;
import dev.overtake.engine.plan.PlanNode.JoinKind;
import dev.overtake.engine.plan.TableAccess;
import dev.overtake.engine.scalar.Scalar;
import dev.overtake.engine.type.SessionContext;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Describes a plan: a heading for each operator, its conditions and keys, then its inputs and subplans, indented. */
public final class Explain {
    /** An operator as it is shown. Projections are not: what they compute appears where it is used. */
    private record Entry(String heading, List<String> details, List<Entry> inputs, List<Scalar> scalars) {}

    private final Plan plan;
    private final ScalarPrinter printer;
    private final BitSet shownSubplans = new BitSet();
    private final List<String> lines = new ArrayList<>();

    private Explain(Plan plan, SessionContext session) {
        this.plan = plan;
        printer = new ScalarPrinter(plan, session);
    }

    public static List<String> lines(Plan plan, SessionContext session) {
        var explain = new Explain(plan, session);
        explain.print(explain.describe(plan.root()), "", "");
        return explain.lines;
    }

    private void print(Entry entry, String margin, String arrow) {
        lines.add(margin + arrow + entry.heading);
        String inner = margin + " ".repeat(arrow.length() + 2);
        entry.details.forEach(detail -> lines.add(inner + detail));
        entry.inputs.forEach(input -> print(input, inner, "->  "));
        entry.scalars.forEach(scalar -> printSubplans(scalar, inner));
    }

    private void printSubplans(Scalar scalar, String margin) {
        if (scalar instanceof Scalar.Subquery subquery && !shownSubplans.get(subquery.subplan())) {
            shownSubplans.set(subquery.subplan());
            PlanNode root = plan.subplans().get(subquery.subplan());
            lines.add(margin + ScalarPrinter.subplanName(subquery));
            print(describe(root), margin + "  ", "->  ");
        }
        scalar.children().forEach(child -> printSubplans(child, margin));
    }

    private Entry describe(PlanNode node) {
        var inputs = new ArrayList<Entry>();
        node.inputs().forEach(input -> inputs.add(describe(input)));
        var scalars = new ArrayList<>(Dataflow.scalars(node));
        if (node instanceof PlanNode.Project || node instanceof PlanNode.Filter) {
            Entry input = inputs.getFirst();
            if (node instanceof PlanNode.Project
                    || input.details.stream().noneMatch(line -> line.startsWith("Filter:"))) {
                input.details.addAll(details(node));
                input.scalars.addAll(scalars);
                return input;
            }
        }
        if (node instanceof PlanNode.HashJoin) {
            inputs.set(1, new Entry("Hash", List.of(), List.of(inputs.get(1)), List.of()));
        }
        return new Entry(heading(node), details(node), inputs, scalars);
    }

    private static String heading(PlanNode node) {
        return switch (node) {
            case PlanNode.TableScan scan -> "Seq Scan on " + name(scan.access());
            case PlanNode.IndexScan scan ->
                "Index Scan " + (scan.backward() ? "Backward " : "") + "using "
                        + Identifiers.quoteIfNeeded(scan.index().name()) + " on " + name(scan.access());
            case PlanNode.ValuesScan values -> values.rows().size() > 1 ? "Values Scan on \"*VALUES*\"" : "Result";
            case PlanNode.Series _ -> "Function Scan on generate_series";
            case PlanNode.CopySource _ -> "Copy Scan";
            case PlanNode.Filter _, PlanNode.Project _ -> "Result";
            case PlanNode.NestedLoop join ->
                "Nested Loop" + (join.kind() == JoinKind.INNER ? "" : " " + word(join.kind()) + " Join");
            case PlanNode.HashJoin join ->
                "Hash " + (join.kind() == JoinKind.INNER ? "" : word(join.kind()) + " ") + "Join";
            case PlanNode.Materialize _ -> "Materialize";
            case PlanNode.Aggregate aggregate -> aggregate.keys().isEmpty() ? "Aggregate" : "HashAggregate";
            case PlanNode.Distinct _ -> "Unique";
            case PlanNode.Sort _ -> "Sort";
            case PlanNode.Limit _ -> "Limit";
            case PlanNode.Append _ -> "Append";
            case PlanNode.SetOperation operation ->
                "HashSetOp " + word(operation.operator()) + (operation.all() ? " All" : "");
            case PlanNode.LockRows _ -> "LockRows";
            case PlanNode.Insert insert ->
                "Insert on " + Identifiers.quoteIfNeeded(insert.table().name());
            case PlanNode.Update update -> "Update on " + name(update.target());
            case PlanNode.Delete delete -> "Delete on " + name(delete.target());
        };
    }

    private List<String> details(PlanNode node) {
        var details = new ArrayList<String>();
        switch (node) {
            case PlanNode.Scan scan -> {
                if (scan instanceof PlanNode.IndexScan indexScan) {
                    addConjunction(details, "Index Cond", indexConditions(indexScan));
                }
                if (scan.filter() != null) {
                    details.add("Filter: " + printer.print(scan.filter(), scan.access()));
                }
            }
            case PlanNode.Filter filter -> addCondition(details, "Filter", filter.condition());
            case PlanNode.NestedLoop join -> addCondition(details, "Join Filter", join.condition());
            case PlanNode.HashJoin join -> {
                List<String> equalities = IntStream.range(0, join.probeKeys().size())
                        .mapToObj(i -> "(" + printer.print(join.probeKeys().get(i)) + " = "
                                + printer.print(join.buildKeys().get(i)) + ")")
                        .toList();
                addConjunction(details, "Hash Cond", equalities);
                addCondition(details, "Join Filter", join.residual());
            }
            case PlanNode.Aggregate aggregate
            when !aggregate.keys().isEmpty() ->
                details.add("Group Key: " + printer.list(Assignment.values(aggregate.keys())));
            case PlanNode.Distinct distinct -> details.add("Group Key: " + printer.list(distinct.keys()));
            case PlanNode.Sort sort -> details.add("Sort Key: " + printer.sortKeys(sort.keys()));
            default -> {}
        }
        return details;
    }

    private List<String> indexConditions(PlanNode.IndexScan scan) {
        var conditions = new ArrayList<String>();
        int position = 0;
        for (List<Scalar> values : scan.prefix()) {
            String list = printer.list(values);
            conditions.add(
                    keyCondition(scan, position++, values.size() == 1 ? "= " + list : "= ANY (ARRAY[" + list + "])"));
        }
        if (scan.lower() != null) {
            conditions.add(keyCondition(
                    scan,
                    position,
                    (scan.lower().inclusive() ? ">= " : "> ")
                            + printer.print(scan.lower().value())));
        }
        if (scan.upper() != null) {
            conditions.add(keyCondition(
                    scan,
                    position,
                    (scan.upper().inclusive() ? "<= " : "< ")
                            + printer.print(scan.upper().value())));
        }
        return conditions;
    }

    private static String keyCondition(PlanNode.IndexScan scan, int position, String test) {
        ColumnDefinition column = scan.access()
                .table()
                .columnAt(scan.index().columns().get(position).column());
        return "(" + Identifiers.quoteIfNeeded(column.name()) + " " + test + ")";
    }

    private void addCondition(List<String> details, String label, @Nullable Scalar condition) {
        if (condition != null) {
            details.add(label + ": " + printer.print(condition));
        }
    }

    private static void addConjunction(List<String> details, String label, List<String> terms) {
        if (!terms.isEmpty()) {
            details.add(
                    label + ": " + (terms.size() == 1 ? terms.getFirst() : "(" + String.join(" AND ", terms) + ")"));
        }
    }

    private static String name(TableAccess access) {
        String table = Identifiers.quoteIfNeeded(access.table().name());
        return access.alias().equals(access.table().name())
                ? table
                : table + " " + Identifiers.quoteIfNeeded(access.alias());
    }

    private static String word(Enum<?> constant) {
        return constant.name().charAt(0) + constant.name().substring(1).toLowerCase(Locale.ROOT);
    }
}
