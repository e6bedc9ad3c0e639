package dev.overtake.engine.catalog;

import dev.overtake.engine.row.KeyColumn;
import dev.overtake.engine.row.KeyLayout;
import dev.overtake.engine.row.RowLayout;
import dev.overtake.engine.type.Type;
import dev.overtake.engine.type.Types;
import dev.overtake.ilock.SharedLock;
import dev.overtake.ilock.TableLockMode;
import dev.overtake.store.Sequence;
import dev.overtake.store.Store;
import dev.overtake.store.Transaction;
import java.util.List;

/**
 * The rows of the system table, one an object.
 *
 * <pre>
 * row      = version kind oid databaseOid schema:text name:text body
 * database = (kind 1) nothing; its databaseOid is 0 and its schema empty
 * table    = (kind 2) storageId [typeOid] absentValues:bytes [column] [check]
 *   column = index name:text typmod notNull hasDefault (sql:text [sequenceOid])?
 *   check  = name:text sql:text [columnIndex]
 * sequence = (kind 3) storageId typeOid start increment min max cycle hasOwner (tableOid columnIndex)?
 * index    = (kind 4) tableOid unique constraint primary [columnIndex descending nullsFirst]
 * </pre>
 *
 * A field is a zigzag LEB128 number unless marked, and a flag is 0 or 1. Bytes, UTF-8 text and a [list] begin with
 * their count. A table's types and absent values are its {@link RowLayout}, dropped columns included.
 *
 * <p>To extend it: a new sort of object takes a new kind. A new field goes at the end of its body and raises {@link
 * #VERSION}; the decoder reads it only from rows of that version or later. The header never changes. A release refuses
 * to open a store with a version or a kind that it does not know, rather than misread it.
 */
final class CatalogFormat {
    private static final int VERSION = 1;
    private static final int NO_DATABASE = 0;

    private CatalogFormat() {}

    enum Kind {
        DATABASE(1, NameSpace.DATABASES),
        TABLE(2, NameSpace.RELATIONS),
        SEQUENCE(3, NameSpace.RELATIONS),
        INDEX(4, NameSpace.RELATIONS);

        private final int code;
        private final NameSpace nameSpace;

        Kind(int code, NameSpace nameSpace) {
            this.code = code;
            this.nameSpace = nameSpace;
        }

        static Kind of(int code) {
            for (Kind kind : values()) {
                if (kind.code == code) {
                    return kind;
                }
            }
            throw fromLaterRelease("kind " + code);
        }
    }

    /** Objects whose names must differ. */
    private enum NameSpace {
        DATABASES,
        RELATIONS
    }

    /** A row whose header has been read, and whose body is next. */
    record Entry(Kind kind, int oid, int databaseOid, String schema, String name, FieldReader body) {
        static Entry of(byte[] row) {
            var in = new FieldReader(row);
            int version = in.integer();
            if (version > VERSION) {
                throw fromLaterRelease("version " + version);
            }
            return new Entry(Kind.of(in.integer()), in.integer(), in.integer(), in.text(), in.text(), in);
        }

        /** Equal for two objects that may not both exist. */
        byte[] nameKey() {
            return new FieldWriter()
                    .text(kind.nameSpace.name())
                    .number(databaseOid)
                    .text(schema)
                    .text(name)
                    .toBytes();
        }
    }

    static byte[] encode(Database database) {
        return header(Kind.DATABASE, database.oid(), NO_DATABASE, "", database.name())
                .toBytes();
    }

    static byte[] encode(int databaseOid, Relation relation) {
        FieldWriter out = switch (relation) {
            case TableDefinition table -> write(table, header(Kind.TABLE, databaseOid, table));
            case SequenceDefinition sequence -> write(sequence, header(Kind.SEQUENCE, databaseOid, sequence));
            case IndexDefinition index -> write(index, header(Kind.INDEX, databaseOid, index));
        };
        return out.toBytes();
    }

    private static FieldWriter header(Kind kind, int databaseOid, Relation relation) {
        return header(kind, relation.oid(), databaseOid, relation.schema(), relation.name());
    }

    private static FieldWriter header(Kind kind, int oid, int databaseOid, String schema, String name) {
        return new FieldWriter()
                .number(VERSION)
                .number(kind.code)
                .number(oid)
                .number(databaseOid)
                .text(schema)
                .text(name);
    }

    private static FieldWriter write(TableDefinition table, FieldWriter out) {
        return out.number(table.storage().id())
                .list(table.layout().types(), type -> out.number(type.oid()))
                .bytes(table.layout().absentValues())
                .list(table.columns(), column -> write(column, out))
                .list(
                        table.checks(),
                        check -> out.text(check.name()).text(check.sql()).integers(check.columns()));
    }

    static TableDefinition decodeTable(Entry entry, Store store) {
        FieldReader in = entry.body();
        long storageId = in.number();
        var layout = new RowLayout(in.list(() -> readType(in)), in.bytes());
        return new TableDefinition(
                entry.oid(),
                entry.schema(),
                entry.name(),
                in.list(() -> readColumn(in, layout)),
                in.list(() -> new CheckDefinition(in.text(), in.text(), in.list(in::integer))),
                List.of(),
                layout,
                store.table(storageId));
    }

    private static void write(ColumnDefinition column, FieldWriter out) {
        ColumnDefinition.Default value = column.defaultValue();
        out.number(column.index()).text(column.name()).number(column.typmod()).flag(column.notNull());
        out.flag(value != null);
        if (value != null) {
            out.text(value.sql()).integers(value.sequenceOids());
        }
    }

    private static ColumnDefinition readColumn(FieldReader in, RowLayout layout) {
        int index = in.integer();
        return new ColumnDefinition(
                index,
                in.text(),
                layout.types().get(index),
                in.integer(),
                in.flag(),
                in.flag() ? new ColumnDefinition.Default(in.text(), in.list(in::integer)) : null);
    }

    private static FieldWriter write(SequenceDefinition sequence, FieldWriter out) {
        Sequence.Range range = sequence.range();
        SequenceDefinition.Owner owner = sequence.owner();
        out.number(sequence.storage().id()).number(sequence.type().oid()).number(sequence.start());
        out.number(range.increment()).number(range.min()).number(range.max()).flag(range.cycle());
        return owner == null
                ? out.flag(false)
                : out.flag(true).number(owner.tableOid()).number(owner.column());
    }

    static SequenceDefinition decodeSequence(Entry entry, Store store) {
        FieldReader in = entry.body();
        long storageId = in.number();
        return new SequenceDefinition(
                entry.oid(),
                entry.schema(),
                entry.name(),
                readType(in),
                in.number(),
                new Sequence.Range(in.number(), in.number(), in.number(), in.flag()),
                in.flag() ? new SequenceDefinition.Owner(in.integer(), in.integer()) : null,
                store.sequence(storageId),
                new SharedLock());
    }

    private static FieldWriter write(IndexDefinition index, FieldWriter out) {
        return out.number(index.tableOid())
                .flag(index.unique())
                .flag(index.kind().isConstraint())
                .flag(index.primary())
                .list(
                        index.columns(),
                        key -> out.number(key.column()).flag(key.descending()).flag(key.nullsFirst()));
    }

    /** Builds the index too, because the store keeps only rows. */
    static IndexDefinition decodeIndex(Entry entry, Catalog catalog, Transaction transaction) {
        FieldReader in = entry.body();
        TableDefinition table = catalog.table(in.integer());
        IndexDefinition.Kind kind = indexKind(in.flag(), in.flag(), in.flag());
        List<KeyColumn> columns = in.list(() -> new KeyColumn(in.integer(), in.flag(), in.flag()));
        var keys = new KeyLayout(table.layout(), columns, kind.isUnique());
        transaction.lockTable(table.storage(), TableLockMode.SHARE);
        return new IndexDefinition(
                entry.oid(),
                entry.schema(),
                entry.name(),
                table.oid(),
                kind,
                keys,
                transaction.createIndex(table.storage(), keys));
    }

    private static IndexDefinition.Kind indexKind(boolean unique, boolean constraint, boolean primary) {
        if (constraint) {
            return primary ? IndexDefinition.Kind.PRIMARY_KEY : IndexDefinition.Kind.UNIQUE_CONSTRAINT;
        }
        return unique ? IndexDefinition.Kind.UNIQUE : IndexDefinition.Kind.PLAIN;
    }

    private static Type readType(FieldReader in) {
        int oid = in.integer();
        Type type = Types.byOid(oid);
        if (type == null) {
            throw fromLaterRelease("type " + oid);
        }
        return type;
    }

    private static IllegalStateException fromLaterRelease(String unknown) {
        return new IllegalStateException("the catalog was written by a later release: it has " + unknown);
    }
}
