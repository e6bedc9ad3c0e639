/**
 * From samples to a page: medians, Markdown tables, and the description of the machine.
 */
@NullMarked
package dev.overtake.bench.report;

import org.jspecify.annotations.NullMarked;
