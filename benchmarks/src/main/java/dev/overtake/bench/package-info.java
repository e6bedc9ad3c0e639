/**
 * The command line of the benchmarks. Each is a subcommand that prints its results as Markdown.
 */
@NullMarked
package dev.overtake.bench;

import org.jspecify.annotations.NullMarked;
