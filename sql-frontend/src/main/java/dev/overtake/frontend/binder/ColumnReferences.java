package dev.overtake.frontend.binder;

import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import dev.overtake.engine.plan.TableAccess;
import dev.overtake.frontend.ast.Expression;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Resolves the names of columns, innermost query block first, and records each use with the block that it belongs to. */
final class ColumnReferences {
    private record Match(Scope level, RangeVariable variable, Attribute attribute) {}

    private ColumnReferences() {}

    static Attribute resolve(Expression.ColumnReference reference, Scope scope) {
        if (scope.clause() == Clause.DEFAULT) {
            throw new SqlException(SqlState.FEATURE_NOT_SUPPORTED, "cannot use column reference in DEFAULT expression")
                    .position(reference.offset());
        }
        Match match = null;
        if (reference.qualifier().isEmpty()) {
            for (Scope level = scope; level != null && match == null; level = level.outer()) {
                match = find(reference, level, unqualified(level));
            }
        } else {
            Scope level = levelOf(reference.qualifier(), reference.offset(), scope);
            match = find(reference, level, named(reference.qualifier(), level));
        }
        if (match == null) {
            throw undefined(reference, scope);
        }
        record(match, scope, reference.offset());
        return match.attribute();
    }

    /** Whether a bare name is that of a column of the innermost block. */
    static boolean isLocal(Expression.ColumnReference reference, Scope scope) {
        return find(reference, scope, unqualified(scope)) != null;
    }

    /** Hands over each column that {@code *} stands for, just after recording its use. */
    static void expand(Expression.Star star, Scope scope, Consumer<Attribute> consumer) {
        boolean qualified = !star.qualifier().isEmpty();
        Scope level = qualified ? levelOf(star.qualifier(), star.offset(), scope) : scope;
        List<RangeVariable> variables = qualified ? named(star.qualifier(), level) : unqualified(level);
        if (variables.isEmpty()) {
            throw new SqlException(SqlState.SYNTAX_ERROR, "SELECT * with no tables specified is not valid")
                    .position(star.offset());
        }
        for (RangeVariable variable : variables) {
            for (Attribute attribute : variable.attributes()) {
                record(new Match(level, variable, attribute), scope, star.offset());
                consumer.accept(attribute);
            }
        }
    }

    private static void record(Match match, Scope user, int offset) {
        QueryBlock block = match.level().block();
        // A join has no name to show in errors, but the item that its column comes from has.
        RangeVariable variable = match.variable();
        if (variable.name() == null) {
            variable = block.declared().stream()
                    .filter(item -> item.attributes().stream()
                            .anyMatch(own -> own.slot().index()
                                    == match.attribute().slot().index()))
                    .findFirst()
                    .orElse(variable);
        }
        block.add(new QueryBlock.Reference(variable, match.attribute(), !block.equals(user.block()), offset));
    }

    private static @Nullable Match find(
            Expression.ColumnReference reference, Scope level, List<RangeVariable> variables) {
        Match match = null;
        for (RangeVariable variable : variables) {
            for (Attribute attribute : variable.attributes()) {
                if (!attribute.name().equals(reference.name())) {
                    continue;
                }
                if (match != null) {
                    throw new SqlException(
                                    SqlState.AMBIGUOUS_COLUMN,
                                    "column reference \"" + reference.name() + "\" is ambiguous")
                            .position(reference.offset());
                }
                match = new Match(level, variable, attribute);
            }
        }
        return match;
    }

    private static List<RangeVariable> unqualified(Scope level) {
        return level.variables().stream()
                .filter(variable -> !variable.qualifiedOnly())
                .toList();
    }

    private static List<RangeVariable> named(List<String> qualifier, Scope level) {
        return level.variables().stream()
                .filter(variable -> answersTo(variable, qualifier))
                .toList();
    }

    private static boolean answersTo(RangeVariable variable, List<String> qualifier) {
        if (!qualifier.getLast().equals(variable.name())) {
            return false;
        }
        TableAccess access = variable.table();
        return qualifier.size() == 1
                || (access != null
                        && access.table().name().equals(variable.name())
                        && access.table().schema().equals(qualifier.get(qualifier.size() - 2)));
    }

    private static Scope levelOf(List<String> qualifier, int offset, Scope scope) {
        if (qualifier.size() > 2
                && !qualifier.getFirst().equals(scope.binding().context().databaseName())) {
            throw SystemNames.crossDatabase(String.join(".", qualifier), offset);
        }
        for (Scope level = scope; level != null; level = level.outer()) {
            if (!named(qualifier, level).isEmpty()) {
                return level;
            }
        }
        throw undefinedTable(qualifier.getLast(), scope).position(offset);
    }

    private static SqlException undefinedTable(String name, Scope scope) {
        for (Scope level = scope; level != null; level = level.outer()) {
            for (RangeVariable variable : level.block().declared()) {
                if (name.equals(variable.name())) {
                    return invalidReference(SqlState.UNDEFINED_TABLE, name)
                            .hint("There is an entry for table \"" + name
                                    + "\", but it cannot be referenced from this part of the query.");
                }
                if (variable.table() != null && variable.table().table().name().equals(name)) {
                    return invalidReference(SqlState.UNDEFINED_TABLE, name)
                            .hint("Perhaps you meant to reference the table alias \"" + variable.name() + "\".");
                }
            }
        }
        return new SqlException(SqlState.UNDEFINED_TABLE, "missing FROM-clause entry for table \"" + name + "\"");
    }

    static SqlException invalidReference(SqlState state, @Nullable String table) {
        return new SqlException(state, "invalid reference to FROM-clause entry for table \"" + table + "\"");
    }

    private static SqlException undefined(Expression.ColumnReference reference, Scope scope) {
        String name = reference.name();
        boolean bare = reference.qualifier().isEmpty();
        for (Scope level = scope; level != null; level = level.outer()) {
            if (bare && !named(List.of(name), level).isEmpty()) {
                return SqlException.unsupported("a whole-row reference").position(reference.offset());
            }
            if (SystemNames.isColumn(name)
                    && level.variables().stream().anyMatch(variable -> variable.table() != null)) {
                return SqlException.unsupported("the system column \"" + name + "\"")
                        .position(reference.offset());
            }
        }
        String shown = bare ? "\"" + name + "\"" : reference.qualifier().getLast() + "." + name;
        return new SqlException(SqlState.UNDEFINED_COLUMN, "column " + shown + " does not exist")
                .position(reference.offset());
    }
}
