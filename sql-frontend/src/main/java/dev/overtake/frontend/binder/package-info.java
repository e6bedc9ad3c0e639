/**
 * Gives a syntax tree its meaning, by PostgreSQL's rules: resolves names, picks overloads, infers the types of literals
 * and parameters, and checks grouping. Every error that does not depend on the data is raised here.
 *
 * <p>{@link dev.overtake.frontend.binder.Binder} is the way in for queries and writes. DDL uses {@link
 * dev.overtake.frontend.binder.TypeNames} and {@link dev.overtake.frontend.binder.ColumnExpressions}.
 *
 * <p>Inside, a {@code Binding} is the state of one statement, a {@code QueryBlock} that of one SELECT, and a {@code
 * Scope} says what is visible and allowed at one place. Each remaining class binds one construct within a scope.
 *
 * <p>The result never depends on the session's settings or clock, so that sessions can share it.
 */
@NullMarked
package dev.overtake.frontend.binder;

import org.jspecify.annotations.NullMarked;
