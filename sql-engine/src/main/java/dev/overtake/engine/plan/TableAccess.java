package dev.overtake.engine.plan;

import dev.overtake.engine.catalog.ColumnDefinition;
import dev.overtake.engine.catalog.TableDefinition;
import dev.overtake.engine.scalar.Scalar.Slot;
import java.util.List;

/**
 * One mention of a table in a statement, and the slots that its current row occupies.
 *
 * @param alias its name in the statement
 * @param columns at least those that the statement reads, in CHECK constraints and RETURNING too
 * @param rowSlot the slot for the stored row itself, which a node that locks or changes it needs; or {@link #NO_SLOT}
 */
public record TableAccess(TableDefinition table, String alias, List<Column> columns, int rowSlot) {
    public static final int NO_SLOT = -1;

    /** A column, and the slot that it is read into. */
    public record Column(ColumnDefinition definition, Slot slot) {}
}
