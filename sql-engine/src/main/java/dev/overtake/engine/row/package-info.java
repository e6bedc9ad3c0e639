/** The bytes that the store holds for a table: its rows, and their keys in its indexes. */
@NullMarked
package dev.overtake.engine.row;

import org.jspecify.annotations.NullMarked;
