/** The bytes that the store holds for a table: rows ({@link dev.overtake.engine.row.RowLayout}) and their index keys. */
@NullMarked
package dev.overtake.engine.row;

import org.jspecify.annotations.NullMarked;
