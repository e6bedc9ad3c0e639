package dev.overtake.engine.catalog;

/** One step from a {@link Catalog} to the next. */
sealed interface Change {
    /** Adds a relation, or replaces the one with its OID. */
    record Put(Relation relation) implements Change {}

    record Remove(int oid) implements Change {}
}
