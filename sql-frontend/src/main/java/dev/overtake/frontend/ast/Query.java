package dev.overtake.frontend.ast;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A body that yields rows, and the clauses that apply to its result as a whole. Clauses inside and outside of
 * parentheses are merged, so {@code (SELECT a FROM t ORDER BY a) LIMIT 1} is one query.
 *
 * @param limit from {@code LIMIT} or {@code FETCH FIRST}; {@code LIMIT ALL} is a null literal
 * @param skip from {@code OFFSET}
 */
public record Query(
        List<CommonTable> with,
        Body body,
        List<SortKey> orderBy,
        @Nullable Expression limit,
        @Nullable Expression skip,
        List<Locking> locking)
        implements Statement.Plannable {
    /** A query that is only its body. */
    public Query(Body body) {
        this(List.of(), body, List.of(), null, null, List.of());
    }

    public sealed interface Body {}

    /**
     * A {@code SELECT}. {@code TABLE t} is {@code SELECT * FROM t}.
     *
     * @param distinct true for both {@code DISTINCT} and {@code DISTINCT ON}
     * @param items may be empty
     */
    public record Select(
            boolean distinct,
            List<Expression> distinctOn,
            List<SelectItem> items,
            List<FromItem> from,
            @Nullable Expression where,
            List<Expression> groupBy,
            @Nullable Expression having)
            implements Body {}

    /** {@code VALUES}. The parser does not compare the lengths of the rows. */
    public record Values(List<List<Expression>> rows) implements Body {}

    public record SetOperation(SetOperator operator, boolean all, Query left, Query right) implements Body {}

    public enum SetOperator {
        UNION,
        INTERSECT,
        EXCEPT
    }

    /**
     * {@code FOR UPDATE} and its kin.
     *
     * @param tables the names after {@code OF}; empty for every table of the query
     */
    public record Locking(LockStrength strength, List<Identifier> tables, LockWait lockWait) {}

    /** Weakest first. */
    public enum LockStrength {
        KEY_SHARE,
        SHARE,
        NO_KEY_UPDATE,
        UPDATE
    }

    /** Where several clauses name one table, the later constant prevails. */
    public enum LockWait {
        WAIT,
        SKIP_LOCKED,
        NOWAIT
    }
}
