/**
 * Rows that a statement keeps in memory: lists, hash tables and sorts.
 *
 * <p>All are made of arrays of some tens of kilobytes, with no object for an entry. So no allocation or copy holds up a
 * worker, and the collector has little to trace. Every byte is charged to the statement's {@link
 * dev.overtake.engine.buffer.Workspace}.
 */
@NullMarked
package dev.overtake.engine.buffer;

import org.jspecify.annotations.NullMarked;
