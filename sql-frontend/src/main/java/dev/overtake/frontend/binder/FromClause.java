package dev.overtake.frontend.binder;

import dev.overtake.engine.catalog.TableDefinition;
import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import dev.overtake.engine.plan.PlanNode.JoinKind;
import dev.overtake.engine.plan.TableAccess;
import dev.overtake.engine.scalar.Scalar;
import dev.overtake.engine.type.Type;
import dev.overtake.frontend.ast.Expression;
import dev.overtake.frontend.ast.FromItem;
import dev.overtake.frontend.ast.Query;
import dev.overtake.frontend.binder.Operand.Typed;
import dev.overtake.frontend.binder.logical.Logical;
import dev.overtake.frontend.binder.logical.Scalars;
import dev.overtake.ilock.TableLockMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Binds the items of FROM, or of the USING of a DELETE. */
final class FromClause {
    /** Bound items, and the names that they bring into scope. Those of a join end with the join's own. */
    record Source(Logical plan, List<RangeVariable> variables) {
        List<Attribute> attributes() {
            return variables.getLast().attributes();
        }
    }

    private final Scope scope;
    private final Binding binding;
    private final RowLocking locks;

    /** @param scope that of the query block, in which no columns are visible yet */
    FromClause(Scope scope, RowLocking locks) {
        this.scope = scope;
        this.binding = scope.binding();
        this.locks = locks;
    }

    Source bind(List<FromItem> items) {
        binding.enter(items.size());
        var all = new Source(Logical.Values.ONE_EMPTY_ROW, List.of());
        for (FromItem item : items) {
            Source next = bind(item, all.variables());
            all = all.variables().isEmpty() ? next : product(all, next);
        }
        binding.leave(items.size());
        return all;
    }

    static Source product(Source left, Source right) {
        return new Source(
                new Logical.Join(JoinKind.INNER, left.plan(), right.plan(), List.of()),
                RangeVariable.concat(left.variables(), right.variables()));
    }

    /** @param preceding what the item may refer to if it is lateral */
    private Source bind(FromItem item, List<RangeVariable> preceding) {
        binding.enter(1);
        Source source = switch (item) {
            case FromItem.Table table -> table(table);
            case FromItem.Derived derived -> derived(derived, preceding);
            case FromItem.Function function -> function(function, preceding);
            case FromItem.Join join -> join(join, preceding);
        };
        binding.leave(1);
        return source;
    }

    static String nameOf(FromItem.Table table) {
        return table.alias() == null
                ? table.name().name()
                : table.alias().name().name();
    }

    private Source table(FromItem.Table item) {
        String name = nameOf(item);
        CommonTableDefinition common =
                item.name().schema() == null ? scope.commonTable(item.name().name()) : null;
        if (common != null) {
            locks.skip(name, "a WITH query");
            Rows rows = common.inline(item.name().offset());
            return declare(rows.plan(), RangeVariable.of(name, rows.attributes()), item.alias());
        }
        Query.Locking locking = locks.of(name);
        TableDefinition table =
                binding.lockTable(item.name(), locking == null ? TableLockMode.ACCESS_SHARE : TableLockMode.ROW_SHARE);
        TableAccess access = binding.access(table, name, locking != null);
        if (locking != null) {
            locks.add(access, locking);
        }
        return declare(new Logical.Scan(access), RangeVariable.of(access), item.alias());
    }

    private Source derived(FromItem.Derived item, List<RangeVariable> preceding) {
        String name = item.alias().name().name();
        Scope place = item.lateral() ? scope.seeing(preceding) : scope;
        BoundQuery query = Queries.bind(item.query(), place.nested(), locks.of(name));
        locks.addAll(query.pendingLocks());
        Rows rows = query.typed(binding);
        return declare(rows.plan(), RangeVariable.of(name, rows.attributes()), item.alias());
    }

    private Source function(FromItem.Function item, List<RangeVariable> preceding) {
        if (item.withOrdinality()) {
            throw SqlException.unsupported("WITH ORDINALITY")
                    .position(item.call().offset());
        }
        Scope place = scope.seeing(preceding).in(Clause.FROM_FUNCTION);
        Logical plan;
        int typmod = Type.NO_TYPMOD;
        if (item.call() instanceof Expression.FunctionCall call && FunctionCalls.isSeries(call)) {
            plan = FunctionCalls.series(call, place);
        } else {
            Typed value = scope.coercions().typed(place.bind(item.call()));
            plan = new Logical.Values(List.of(binding.newSlot(value.type())), List.of(List.of(value.scalar())));
            typmod = value.typmod();
        }
        String name = item.alias() == null
                ? ColumnNames.of(item.call(), binding)
                : item.alias().name().name();
        locks.skip(name, "a function");
        var column = new Attribute(name, plan.outputs().getFirst(), typmod);
        return declare(plan, RangeVariable.of(name, List.of(column)), item.alias());
    }

    private Source join(FromItem.Join item, List<RangeVariable> preceding) {
        boolean leftNullable = item.kind() == FromItem.JoinKind.RIGHT || item.kind() == FromItem.JoinKind.FULL;
        boolean rightNullable = item.kind() == FromItem.JoinKind.LEFT || item.kind() == FromItem.JoinKind.FULL;
        Source left = joinInput(item.left(), preceding, leftNullable);
        int references = scope.block().referenceCount();
        Source right = joinInput(
                item.right(),
                Stream.concat(preceding.stream(), left.variables().stream()).toList(),
                rightNullable);
        if (leftNullable) {
            forbidLateral(scope.block().referencesSince(references), left);
        }
        List<RangeVariable> inputs = RangeVariable.concat(left.variables(), right.variables());
        var columns = new JoinColumns(item, left.attributes(), right.attributes(), scope);
        List<Scalar> conditions = item.condition() instanceof FromItem.On(var condition)
                ? Scalars.conjuncts(
                        scope.seeing(inputs).in(Clause.JOIN_CONDITION).condition(condition, "JOIN/ON"))
                : columns.equalities();
        Logical join = switch (item.kind()) {
            case INNER -> new Logical.Join(JoinKind.INNER, left.plan(), right.plan(), conditions);
            case LEFT -> new Logical.Join(JoinKind.LEFT, left.plan(), right.plan(), conditions);
            case RIGHT -> new Logical.Join(JoinKind.LEFT, right.plan(), left.plan(), conditions);
            case FULL -> new Logical.Join(JoinKind.FULL, left.plan(), right.plan(), conditions);
        };
        Logical plan = Logical.project(join, columns.computed());
        if (item.alias() != null) {
            String name = item.alias().name().name();
            locks.skip(name, "a join");
            return declare(plan, RangeVariable.of(name, columns.attributes()), item.alias());
        }
        var variables = new ArrayList<RangeVariable>();
        inputs.stream().filter(input -> input.name() != null).forEach(input -> variables.add(input.underJoin()));
        variables.add(RangeVariable.of(null, columns.attributes()));
        return new Source(plan, variables);
    }

    private Source joinInput(FromItem item, List<RangeVariable> preceding, boolean nullable) {
        int locked = locks.count();
        Source source = bind(item, preceding);
        if (nullable && locks.count() > locked) {
            throw locks.notApplicableTo("the nullable side of an outer join");
        }
        return source;
    }

    private static void forbidLateral(List<QueryBlock.Reference> references, Source left) {
        for (QueryBlock.Reference reference : references) {
            if (left.plan().outputs().contains(reference.attribute().slot())) {
                throw ColumnReferences.invalidReference(
                                SqlState.INVALID_COLUMN_REFERENCE,
                                reference.variable().name())
                        .detail("The combining JOIN type must be INNER or LEFT for a LATERAL reference.")
                        .position(reference.offset());
            }
        }
    }

    Source declare(Logical plan, RangeVariable variable, FromItem.@Nullable Alias alias) {
        binding.countRelation();
        RangeVariable renamed = alias == null ? variable : variable.withColumnNames(alias.columns());
        scope.block().declared().add(renamed);
        return new Source(plan, List.of(renamed));
    }
}
