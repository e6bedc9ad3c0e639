package dev.overtake.engine.operator;

import dev.overtake.engine.plan.TableAccess;
import dev.overtake.engine.row.RowLayout;
import dev.overtake.engine.type.Values;
import java.util.BitSet;
import java.util.List;

/** Decodes some columns of stored rows into their slots. */
final class ColumnReader {
    private final RowLayout layout;
    private final int[] columns;
    private final int[] slots;

    /** Reads those columns whose slots are among the wanted. */
    ColumnReader(TableAccess access, BitSet wanted) {
        List<TableAccess.Column> chosen = access.columns().stream()
                .filter(column -> wanted.get(column.slot().index()))
                .toList();
        layout = access.table().layout();
        columns =
                chosen.stream().mapToInt(column -> column.definition().index()).toArray();
        slots = chosen.stream().mapToInt(column -> column.slot().index()).toArray();
    }

    void read(byte[] row, Values frame) {
        for (int i = 0; i < columns.length; i++) {
            layout.read(row, columns[i], frame, slots[i]);
        }
    }
}
