package dev.overtake.engine.operator;

import dev.overtake.engine.type.Values;

/** Rows that come from outside the database. */
public interface RowSource {
    /** Puts the next row into the slots that the plan gave it, if there is one. It need last only until the next call. */
    boolean next(Values frame);
}
