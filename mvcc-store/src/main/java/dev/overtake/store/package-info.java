/**
 * A multi-version store of rows that are opaque bytes, with ordered indexes, transactions and a log.
 *
 * <p>A row is a chain of immutable versions, newest first. Readers take no lock: they walk the chain to the first
 * version that their snapshot sees. A writer locks the row and pushes a version. These invariants hold it together:
 *
 * <ul>
 *   <li>A commit's timestamp is the number of its record in the log. So a snapshot is a prefix of the log, and a commit
 *       is never durable before one that it saw.
 *   <li>Uncommitted versions lie only at the head of a chain, and all belong to the holder of the row's lock.
 *   <li>An index has an entry for the key of every version in a chain. It may have more, which readers skip.
 *   <li>Only the lock's holder moves a chain's head, and only the vacuum changes its links.
 * </ul>
 */
@NullMarked
package dev.overtake.store;

import org.jspecify.annotations.NullMarked;
