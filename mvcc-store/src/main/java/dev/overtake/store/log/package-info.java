/**
 * The write-ahead log: an ordered, durable stream of opaque records, with group commit.
 *
 * <p>{@link dev.overtake.store.log.LogFormat} gives the bytes on disk and the faults that they withstand.
 */
@NullMarked
package dev.overtake.store.log;

import org.jspecify.annotations.NullMarked;
