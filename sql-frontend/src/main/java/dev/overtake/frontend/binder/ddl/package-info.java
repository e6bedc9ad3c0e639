/**
 * Runs DDL statements: resolves their names and types, checks their expressions, and calls on {@link
 * dev.overtake.engine.ddl} step by step, since each step is bound against what the one before it made.
 */
@NullMarked
package dev.overtake.frontend.binder.ddl;

import org.jspecify.annotations.NullMarked;
