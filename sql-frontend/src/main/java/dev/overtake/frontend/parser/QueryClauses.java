package dev.overtake.frontend.parser;

import dev.overtake.engine.error.SqlException;
import dev.overtake.frontend.ast.CommonTable;
import dev.overtake.frontend.ast.Expression;
import dev.overtake.frontend.ast.Identifier;
import dev.overtake.frontend.ast.QualifiedName;
import dev.overtake.frontend.ast.Query;
import dev.overtake.frontend.ast.SortKey;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The clauses around a query's body, gathered as they are read. The body may be in parentheses, with its own. */
final class QueryClauses {
    private final List<CommonTable> with;
    private final List<Query.Locking> locking = new ArrayList<>();
    private List<SortKey> orderBy = List.of();
    private @Nullable Expression limit;
    private @Nullable Expression skip;

    QueryClauses(List<CommonTable> with) {
        this.with = with;
    }

    void orderBy(List<SortKey> keys) {
        orderBy = keys;
    }

    void limit(Expression count) {
        limit = count;
    }

    void skip(Expression count) {
        skip = count;
    }

    void lock(Query.Locking clause) {
        locking.add(clause);
    }

    Query around(Query inner) {
        if (!orderBy.isEmpty() && !inner.orderBy().isEmpty()) {
            throw repeated("ORDER BY", orderBy.getFirst().expression().start());
        } else if (skip != null && inner.skip() != null) {
            throw repeated("OFFSET", skip.start());
        } else if (limit != null && inner.limit() != null) {
            throw repeated("LIMIT", limit.start());
        } else if (!with.isEmpty() && !inner.with().isEmpty()) {
            throw repeated("WITH", with.getFirst().name().offset());
        }
        locking.addAll(0, inner.locking());
        return new Query(
                with.isEmpty() ? inner.with() : with,
                inner.body(),
                orderBy.isEmpty() ? inner.orderBy() : orderBy,
                limit == null ? inner.limit() : limit,
                skip == null ? inner.skip() : skip,
                List.copyOf(locking));
    }

    private static SqlException repeated(String clause, int offset) {
        return SyntaxErrors.at("multiple " + clause + " clauses not allowed", offset);
    }

    static Query.Locking locking(Query.LockStrength strength, List<QualifiedName> tables, Query.LockWait wait) {
        List<Identifier> names = new ArrayList<>();
        for (QualifiedName table : tables) {
            if (table.schema() != null) {
                String clause = "FOR " + strength.name().replace('_', ' ');
                throw SyntaxErrors.at(clause + " must specify unqualified relation names", table.offset());
            }
            names.add(new Identifier(table.name(), table.offset()));
        }
        return new Query.Locking(strength, names, wait);
    }

    static SqlException limitWithComma(int offset) {
        return SyntaxErrors.at("LIMIT #,# syntax is not supported", offset)
                .hint("Use separate LIMIT and OFFSET clauses.");
    }
}
