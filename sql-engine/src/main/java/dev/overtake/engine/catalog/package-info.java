/**
 * Which databases, tables, indexes and sequences exist.
 *
 * <p>The truth is a row an object in the store's system table, so DDL commits, rolls back and recovers as any other
 * write does. Statements never read those rows. They read an immutable {@code Catalog} a database, which a committing
 * transaction replaces before it releases its locks. So whoever holds a relation's lock sees its latest committed
 * definition, whatever their snapshot. A transaction's own changes lie over that catalog in its {@link
 * dev.overtake.engine.catalog.CatalogSession}.
 */
@NullMarked
package dev.overtake.engine.catalog;

import org.jspecify.annotations.NullMarked;
