/**
 * Operators, functions and casts on strings. They work on UTF-8 bytes, count in characters, and follow the C locale, in
 * which only ASCII letters have a case.
 */
@NullMarked
package dev.overtake.engine.function.string;

import org.jspecify.annotations.NullMarked;
