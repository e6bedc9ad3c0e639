package dev.overtake.engine.catalog;

import dev.overtake.engine.row.KeyColumn;
import dev.overtake.engine.row.KeyLayout;
import dev.overtake.store.Index;
import java.util.List;

/** An index, and the PRIMARY KEY or UNIQUE constraint of the same name, if any. Its table's lock guards it. */
public record IndexDefinition(
        int oid, String schema, String name, int tableOid, Kind kind, KeyLayout keys, Index storage)
        implements Relation {

    public enum Kind {
        PLAIN,
        UNIQUE,
        UNIQUE_CONSTRAINT,
        PRIMARY_KEY;

        public boolean isUnique() {
            return this != PLAIN;
        }

        public boolean isConstraint() {
            return this == UNIQUE_CONSTRAINT || this == PRIMARY_KEY;
        }
    }

    public List<KeyColumn> columns() {
        return keys.columns();
    }

    /** Whether two rows may share a key only if it has a null in it. */
    public boolean unique() {
        return kind.isUnique();
    }

    public boolean primary() {
        return kind == Kind.PRIMARY_KEY;
    }

    public boolean covers(ColumnDefinition column) {
        return columns().stream().anyMatch(key -> key.column() == column.index());
    }

    public IndexDefinition withName(String newName) {
        return new IndexDefinition(oid, schema, newName, tableOid, kind, keys, storage);
    }

    public IndexDefinition withStorage(Index newStorage) {
        return new IndexDefinition(oid, schema, name, tableOid, kind, keys, newStorage);
    }
}
