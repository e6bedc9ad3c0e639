package dev.overtake.engine.catalog;

import java.util.List;

/**
 * A CHECK constraint. A row passes unless the condition is false.
 *
 * @param sql the condition, over the current names of the table's columns
 * @param columns the {@link ColumnDefinition#index} of each column that it reads
 */
public record CheckDefinition(String name, String sql, List<Integer> columns) {
    public CheckDefinition {
        columns = List.copyOf(columns);
    }
}
