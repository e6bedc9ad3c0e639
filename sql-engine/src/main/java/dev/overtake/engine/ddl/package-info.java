/**
 * Changes to the schema, by PostgreSQL's rules: what each locks, checks, names and takes along with it.
 *
 * <p>There is a class for each sort of object. A method that takes a name locks the relation; one that takes a
 * definition needs the current one, locked already. None undoes anything when it fails, since the statement is then
 * rolled back. Expressions arrive as text to keep and as functions to run, because this module cannot read SQL.
 */
@NullMarked
package dev.overtake.engine.ddl;

import org.jspecify.annotations.NullMarked;
