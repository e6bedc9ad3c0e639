package dev.overtake.engine.buffer;

import dev.overtake.engine.scalar.Scalar.Slot;
import dev.overtake.engine.type.Type;
import java.util.List;

/** The columns of a buffered row: the slots that they come from and return to, and their place in the buffer. */
public final class RowShape {
    private static final int CELLS_PER_CHUNK = 4096;

    final int[] slots;
    final Type[] types;
    final boolean[] isWord;

    /** Whether a column's values order as their words do, which spares a call to the type. */
    final boolean[] isIntegral;

    /** A column's position among the row's words, or among its objects. */
    final int[] cell;

    final int wordCount;
    final int objectCount;

    /** The binary logarithm of the number of rows in a full chunk. */
    final int chunkShift;

    public RowShape(List<Slot> columns) {
        int width = columns.size();
        slots = new int[width];
        types = new Type[width];
        isWord = new boolean[width];
        isIntegral = new boolean[width];
        cell = new int[width];
        int words = 0;
        int objects = 0;
        for (int column = 0; column < width; column++) {
            Type type = columns.get(column).type();
            slots[column] = columns.get(column).index();
            types[column] = type;
            isWord[column] = type.isWord();
            isIntegral[column] = type.isWord() && type.carrier() != double.class;
            cell[column] = type.isWord() ? words++ : objects++;
        }
        wordCount = words;
        objectCount = objects;
        chunkShift = Integer.numberOfTrailingZeros(Integer.highestOneBit(Math.max(1, CELLS_PER_CHUNK / (width + 1))));
    }
}
