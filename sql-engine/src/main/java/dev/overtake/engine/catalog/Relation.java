package dev.overtake.engine.catalog;

/**
 * An immutable definition of something with a name in a schema. Tables, indexes and sequences share one set of names.
 * A change makes a new definition with the same OID.
 */
public sealed interface Relation permits TableDefinition, IndexDefinition, SequenceDefinition {
    int oid();

    String schema();

    String name();

    default RelationName qualifiedName() {
        return new RelationName(schema(), name());
    }
}
