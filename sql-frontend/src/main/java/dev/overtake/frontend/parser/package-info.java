/**
 * SQL text to syntax trees, with PostgreSQL 15's lexical rules, keywords, precedences and errors.
 *
 * <p>{@code Lexer} cuts the text up, both for {@link dev.overtake.frontend.parser.Fingerprint} and for {@code Grammar},
 * which the build generates from {@code src/main/grammar} and Calcite's template. The productions that come from
 * Calcite, the clauses of a query, build its trees, which {@code CalciteTrees} translates at once; no Calcite type
 * leaves this package.
 */
@NullMarked
package dev.overtake.frontend.parser;

import org.jspecify.annotations.NullMarked;
