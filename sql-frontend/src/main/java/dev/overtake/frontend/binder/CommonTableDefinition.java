package dev.overtake.frontend.binder;

import dev.overtake.engine.error.SqlException;
import dev.overtake.frontend.ast.CommonTable;
import dev.overtake.frontend.binder.logical.Logical;
import org.jspecify.annotations.Nullable;

/** A WITH query. Each reference to it gets a copy of its own, bound in the scope of the definition. */
final class CommonTableDefinition {
    private final CommonTable table;
    private final Scope scope;
    private final boolean hasEffects;
    private final int height;

    /** Bound at once, so that errors show even if nothing refers to it; the first reference takes it. */
    private @Nullable Rows unused;

    CommonTableDefinition(CommonTable table, Scope scope) {
        this.table = table;
        this.scope = scope;
        int effects = scope.binding().effects();
        this.unused = bind(table, scope);
        this.hasEffects = scope.binding().effects() > effects;
        this.height = scope.binding().heightSoFar();
    }

    String name() {
        return table.name().name();
    }

    Rows inline(int offset) {
        Rows rows = unused;
        unused = null;
        if (rows == null) {
            if (hasEffects) {
                throw SqlException.unsupported(
                                "a second reference to a WITH query that locks rows or calls a volatile function")
                        .position(offset);
            }
            return bind(table, scope);
        }
        // It adds to the depth of the plan as if it were bound here.
        scope.binding().enter(height);
        scope.binding().leave(height);
        if (!hasEffects) {
            return rows;
        }
        scope.binding().countEffect();
        return new Rows(new Logical.Materialize(rows.plan()), rows.attributes());
    }

    private static Rows bind(CommonTable table, Scope scope) {
        Rows rows = Queries.bind(table.query(), scope.nested()).typed(scope.binding());
        try {
            return new Rows(
                    rows.plan(),
                    Attribute.renamed(
                            rows.attributes(),
                            table.columns(),
                            "WITH query \"" + table.name().name() + "\""));
        } catch (SqlException tooManyNames) {
            throw tooManyNames.position(table.name().offset());
        }
    }
}
