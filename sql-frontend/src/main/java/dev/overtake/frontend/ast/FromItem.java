package dev.overtake.frontend.ast;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A source of rows in {@code FROM}, or in the {@code USING} of a DELETE. */
public sealed interface FromItem {
    /** {@code AS name [(columns)]}. */
    record Alias(Identifier name, List<Identifier> columns) {}

    /** A table or a {@link CommonTable}. With no inheritance, {@code ONLY} changes nothing and is not kept. */
    record Table(QualifiedName name, @Nullable Alias alias) implements FromItem {}

    /** A query in parentheses. */
    record Derived(Query query, boolean lateral, Alias alias) implements FromItem {}

    /**
     * A function, which may refer to the items before it whether or not {@code LATERAL} was written.
     *
     * @param call usually an {@link Expression.FunctionCall}; otherwise a form that looks like one, such as COALESCE
     */
    record Function(
            Expression call,
            boolean withOrdinality,
            @Nullable Alias alias) implements FromItem {}

    /** Two items joined. Only a join in parentheses can have an alias. */
    record Join(
            JoinKind kind,
            FromItem left,
            FromItem right,
            JoinCondition condition,
            @Nullable Alias alias) implements FromItem {}

    enum JoinKind {
        INNER,
        LEFT,
        RIGHT,
        FULL
    }

    sealed interface JoinCondition {}

    /** No condition: {@code CROSS JOIN}, whose kind is {@link JoinKind#INNER}. */
    record Cross() implements JoinCondition {}

    record On(Expression condition) implements JoinCondition {}

    record Using(List<Identifier> columns) implements JoinCondition {}

    record Natural() implements JoinCondition {}
}
