/**
 * Operators, functions and casts on dates, times, timestamps and intervals. Here a timestamp with time zone is called an
 * instant. Whatever reads one on the session's calendar is stable, not immutable.
 */
@NullMarked
package dev.overtake.engine.function.time;

import org.jspecify.annotations.NullMarked;
