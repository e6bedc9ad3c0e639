/**
 * Throwaway servers and client programs, none of which outlives the benchmark that started it.
 */
@NullMarked
package dev.overtake.bench.lab;

import org.jspecify.annotations.NullMarked;
