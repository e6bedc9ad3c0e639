/**
 * Runs pgbench, and compares servers by its workloads.
 */
@NullMarked
package dev.overtake.bench.pgbench;

import org.jspecify.annotations.NullMarked;
