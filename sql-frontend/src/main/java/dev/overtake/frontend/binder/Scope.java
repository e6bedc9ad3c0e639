package dev.overtake.frontend.binder;

import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import dev.overtake.engine.scalar.Scalar;
import dev.overtake.engine.type.Types;
import dev.overtake.frontend.ast.CommonTable;
import dev.overtake.frontend.ast.Expression;
import dev.overtake.frontend.ast.Identifier;
import dev.overtake.frontend.binder.logical.Logical;
import dev.overtake.frontend.binder.logical.Scalars;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A place in a statement: which names are visible there, and what is allowed.
 *
 * @param outer the place where this query block stands in the one around it
 * @param commonTables the WITH queries of this block that are visible
 */
record Scope(
        Binding binding,
        @Nullable Scope outer,
        QueryBlock block,
        List<RangeVariable> variables,
        List<CommonTableDefinition> commonTables,
        Clause clause,
        Parameters.LiteralUse literalUse) {

    static Scope outermost(Binding binding) {
        return newBlock(binding, null);
    }

    /** The scope of a query block that stands here. */
    Scope nested() {
        return newBlock(binding, this);
    }

    private static Scope newBlock(Binding binding, @Nullable Scope outer) {
        Clause clause = Clause.FROM_SUBQUERY;
        return new Scope(binding, outer, new QueryBlock(), List.of(), List.of(), clause, clause.literalUse());
    }

    Scope seeing(List<RangeVariable> visible) {
        return new Scope(binding, outer, block, visible, commonTables, clause, literalUse);
    }

    Scope in(Clause newClause) {
        return new Scope(binding, outer, block, variables, commonTables, newClause, newClause.literalUse());
    }

    /** The same place, but with literals kept as they are. */
    Scope pinningLiterals() {
        return literalUse == Parameters.LiteralUse.LIFTABLE
                ? new Scope(binding, outer, block, variables, commonTables, clause, Parameters.LiteralUse.PINNED)
                : this;
    }

    /** Adds the queries of a WITH clause, each of which sees those before it. */
    Scope with(List<CommonTable> with) {
        Scope scope = this;
        for (CommonTable table : with) {
            Identifier name = table.name();
            if (scope.commonTables.stream().anyMatch(other -> other.name().equals(name.name()))) {
                throw new SqlException(
                                SqlState.DUPLICATE_ALIAS,
                                "WITH query name \"" + name.name() + "\" specified more than once")
                        .position(name.offset());
            }
            var visible = new ArrayList<>(scope.commonTables);
            visible.add(new CommonTableDefinition(table, scope));
            scope = new Scope(binding, outer, block, variables, visible, clause, literalUse);
        }
        return scope;
    }

    @Nullable
    CommonTableDefinition commonTable(String name) {
        for (Scope level = this; level != null; level = level.outer) {
            for (CommonTableDefinition table : level.commonTables) {
                if (table.name().equals(name)) {
                    return table;
                }
            }
        }
        return null;
    }

    Coercions coercions() {
        return binding.coercions();
    }

    Operand bind(Expression expression) {
        return Expressions.bind(expression, this);
    }

    List<Operand> bindAll(List<Expression> expressions) {
        var operands = new ArrayList<Operand>(expressions.size());
        for (Expression expression : expressions) {
            operands.add(bind(expression));
        }
        return operands;
    }

    /** Binds a boolean. {@code construct} is how an error names what needs it. */
    Scalar condition(Expression expression, String construct) {
        return coercions().require(bind(expression), Types.BOOL, construct);
    }

    /** The input's rows that satisfy a WHERE clause, if there is one. */
    Logical where(Logical input, @Nullable Expression condition) {
        return condition == null
                ? input
                : new Logical.Filter(input, Scalars.conjuncts(in(Clause.WHERE).condition(condition, "WHERE")));
    }
}
