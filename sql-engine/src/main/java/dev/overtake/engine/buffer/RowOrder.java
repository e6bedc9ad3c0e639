package dev.overtake.engine.buffer;

import dev.overtake.engine.type.ByteSink;
import dev.overtake.engine.type.Values;
import java.util.List;

/** Compares buffered rows by their leading columns. */
public final class RowOrder {
    public record Direction(boolean descending, boolean nullsFirst) {}

    private final RowShape shape;
    private final Direction[] directions;
    private final Values scratch = new Values(2);
    private final ByteSink key = new ByteSink();

    RowOrder(RowShape shape, List<Direction> directions) {
        this.shape = shape;
        this.directions = directions.toArray(new Direction[0]);
    }

    int compare(RowBuffer rows, int left, int right) {
        for (int column = 0; column < directions.length; column++) {
            rows.load(right, column, scratch, 1);
            int order = compareColumn(rows, left, column, scratch, 1);
            if (order != 0) {
                return order;
            }
        }
        return 0;
    }

    /** Compares a row with the one in the shape's slots. */
    int compare(RowBuffer rows, int row, Values values) {
        for (int column = 0; column < directions.length; column++) {
            int order = compareColumn(rows, row, column, values, shape.slots[column]);
            if (order != 0) {
                return order;
            }
        }
        return 0;
    }

    private int compareColumn(RowBuffer rows, int row, int column, Values values, int slot) {
        Direction direction = directions[column];
        boolean leftIsNull = rows.isNull(row, column);
        if (leftIsNull || values.nulls[slot]) {
            int order = Boolean.compare(leftIsNull, values.nulls[slot]);
            return direction.nullsFirst ? -order : order;
        }
        int order = Integer.signum(rows.compare(row, column, values, slot, scratch));
        return direction.descending ? -order : order;
    }

    /** A number that orders as the row does, unless two rows have the same. It settles most comparisons. */
    long abbreviate(RowBuffer rows, int row) {
        if (directions.length == 0) {
            return 0;
        }
        if (rows.isNull(row, 0)) {
            return directions[0].nullsFirst ? Long.MIN_VALUE : Long.MAX_VALUE;
        }
        long ascending = shape.isIntegral[0] ? rows.word(row, 0) : keyPrefix(rows, row);
        return directions[0].descending ? ~ascending : ascending;
    }

    private long keyPrefix(RowBuffer rows, int row) {
        rows.load(row, 0, scratch, 0);
        key.clear();
        shape.types[0].encodeKey(scratch, 0, key);
        key.putLong(0);
        return ByteSink.readSigned(key.array(), 0, Long.BYTES) ^ Long.MIN_VALUE;
    }
}
