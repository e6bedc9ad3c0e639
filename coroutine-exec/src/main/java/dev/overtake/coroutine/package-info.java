/**
 * Runs coroutines on one worker thread a core, most urgent first.
 *
 * <p>This is the SQL-to-coroutine model of "Interactive Transaction Processing for In-Memory Database System" (Zhu,
 * Wang, Hu, Qian, Wang and Zhou). Code is written in plain blocking style against {@link
 * dev.overtake.coroutine.Coroutine}; when it waits or is preempted, its {@link dev.overtake.coroutine.Worker} runs
 * another.
 */
@NullMarked
package dev.overtake.coroutine;

import org.jspecify.annotations.NullMarked;
