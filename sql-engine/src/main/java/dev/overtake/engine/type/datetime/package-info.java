/**
 * The calendar: dates, times, timestamps, intervals and time zones, their arithmetic and their text forms.
 *
 * <p>The calendar is the proleptic Gregorian one, counted from 2000-01-01 as on the wire. Output is in PostgreSQL's
 * default styles, ISO and postgres, and an ambiguous date is read month first.
 */
@NullMarked
package dev.overtake.engine.type.datetime;

import org.jspecify.annotations.NullMarked;
