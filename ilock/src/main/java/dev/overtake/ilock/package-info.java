/**
 * A latch-free lock manager, after iLock in "Interactive Transaction Processing for In-Memory Database System" (Zhu,
 * Wang, Hu, Qian, Wang and Zhou).
 *
 * <h2>The protocol</h2>
 *
 * A {@link dev.overtake.ilock.Lock} is one word in the header of the thing that it guards, changed only by
 * compare-and-set. Each worker keeps its own waiters in queues that no other thread touches, and shows in the word
 * only the <em>front</em> of each: its foremost waiter for each mode. Three rules make the rest:
 *
 * <ol>
 *   <li><b>A waiter announces itself, tries again, and only then suspends.</b> A release comes either before the
 *       announcement, and the second try sees it, or after, and it sees the front.
 *   <li><b>Whoever changes the word wakes the fronts that it now admits.</b> A waiter behind a front is admitted only
 *       if that front is, and becomes a front itself when that one leaves. So no wake-up is lost.
 *   <li><b>Nobody passes an admitted front that ranks before it and conflicts with it.</b> So a released lock is
 *       handed over: it cannot be stolen while its heir wakes up, except by more urgent work.
 * </ol>
 *
 * A waiter takes the lock itself, on its own worker. So a grant cannot cross a cancellation: a waiter that gives up
 * leaves its queue like one that succeeds, and by rule 2 that passes the lock on. {@code src/test/spin/ilock.pml}
 * checks these claims for every interleaving of a small system.
 *
 * <h2>Departures from the paper</h2>
 *
 * The paper has one bit a worker and mode beside the state word, and hands over through a dummy owner. A bit cannot say
 * how urgent a waiter is, so here it is widened to the front itself and moved into the word, where an admitted front
 * does the dummy's job. Shared holders are named, not counted, and deadlocks are detected, not timed out.
 */
@NullMarked
package dev.overtake.ilock;

import org.jspecify.annotations.NullMarked;
