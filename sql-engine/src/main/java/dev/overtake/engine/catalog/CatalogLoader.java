package dev.overtake.engine.catalog;

import dev.overtake.engine.catalog.CatalogFormat.Entry;
import dev.overtake.engine.catalog.CatalogFormat.Kind;
import dev.overtake.store.Store;
import dev.overtake.store.Transaction;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Turns the rows of a recovered system table back into databases. */
final class CatalogLoader {
    private CatalogLoader() {}

    static List<Database> load(List<Entry> entries, Store store, Transaction transaction) {
        Map<Integer, List<Entry>> byDatabase = entries.stream().collect(Collectors.groupingBy(Entry::databaseOid));
        List<Database> databases = new ArrayList<>();
        for (Entry entry : entries) {
            if (entry.kind() == Kind.DATABASE) {
                var database = new Database(entry.oid(), entry.name());
                List<Entry> contents = byDatabase.getOrDefault(entry.oid(), List.of());
                add(database, contents, Kind.TABLE, table -> CatalogFormat.decodeTable(table, store));
                add(database, contents, Kind.SEQUENCE, sequence -> CatalogFormat.decodeSequence(sequence, store));
                add(
                        database,
                        contents,
                        Kind.INDEX,
                        index -> CatalogFormat.decodeIndex(index, database.catalog(), transaction));
                databases.add(database);
            }
        }
        return databases;
    }

    private static void add(Database database, List<Entry> contents, Kind kind, Function<Entry, Relation> decode) {
        List<Change> changes = new ArrayList<>();
        for (Entry entry : contents) {
            if (entry.kind() == kind) {
                changes.add(new Change.Put(decode.apply(entry)));
            }
        }
        // What recovery found is durable already, so there is no commit to wait for.
        database.publish(changes, 0);
    }
}
