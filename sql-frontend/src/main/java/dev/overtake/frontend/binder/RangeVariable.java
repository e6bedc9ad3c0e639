package dev.overtake.frontend.binder;

import dev.overtake.engine.catalog.ColumnDefinition;
import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import dev.overtake.engine.plan.TableAccess;
import dev.overtake.frontend.ast.Identifier;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A FROM item, as expressions see it.
 *
 * @param name null for a join without an alias
 * @param qualifiedOnly whether its columns need its name before them, because a join above it offers them too
 * @param table set if it is a stored table
 */
record RangeVariable(
        @Nullable String name,
        List<Attribute> attributes,
        boolean qualifiedOnly,
        @Nullable TableAccess table) {
    static RangeVariable of(@Nullable String name, List<Attribute> attributes) {
        return new RangeVariable(name, attributes, false, null);
    }

    static RangeVariable of(TableAccess table) {
        var attributes = new ArrayList<Attribute>();
        for (TableAccess.Column column : table.columns()) {
            ColumnDefinition definition = column.definition();
            var origin = new Attribute.Origin(table.table().oid(), definition.number());
            attributes.add(new Attribute(definition.name(), column.slot(), definition.typmod(), origin));
        }
        return new RangeVariable(table.alias(), attributes, false, table);
    }

    RangeVariable withColumnNames(List<Identifier> names) {
        return new RangeVariable(
                name, Attribute.renamed(attributes, names, "table \"" + name + "\""), qualifiedOnly, table);
    }

    RangeVariable underJoin() {
        return new RangeVariable(name, attributes, true, table);
    }

    /** Both lists, whose names must differ. */
    static List<RangeVariable> concat(List<RangeVariable> first, List<RangeVariable> second) {
        for (RangeVariable variable : second) {
            String name = variable.name();
            if (name != null && first.stream().anyMatch(other -> name.equals(other.name()))) {
                throw new SqlException(
                        SqlState.DUPLICATE_ALIAS, "table name \"" + name + "\" specified more than once");
            }
        }
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
