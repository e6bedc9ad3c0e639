package dev.overtake.frontend.binder.ddl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.overtake.engine.catalog.Cluster;
import dev.overtake.engine.catalog.IndexDefinition;
import dev.overtake.engine.library.SequenceFunctions;
import dev.overtake.engine.type.Text;
import dev.overtake.ilock.TableLockMode;
import dev.overtake.store.Isolation;
import dev.overtake.store.Savepoint;
import dev.overtake.store.Store;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class ConcurrentDefinitionTest {
    private final Store store = Store.inMemory();
    private final Cluster cluster = Cluster.open(store);
    private final Client alice = new Client(store, cluster, "postgres");
    private final Client bob = new Client(store, cluster, "postgres");
    private final Client carol = new Client(store, cluster, "postgres");

    @AfterEach
    void close() {
        alice.close();
        bob.close();
        carol.close();
        store.close();
    }

    @Test
    void changesShowToOthersAllAtOnceAtCommit() {
        Object before = bob.catalog().version();
        alice.run("CREATE TABLE t (id serial PRIMARY KEY)");
        assertThat(alice.catalog().hasUncommittedChanges()).isTrue();
        assertThat(alice.catalog().version())
                .isNotSameAs(before)
                .isSameAs(alice.catalog().version());
        assertThat(bob.catalog().version()).isSameAs(before);
        assertThat(bob.relations()).isEmpty();

        alice.commit();
        assertThat(bob.relations()).containsExactly("t", "t_id_seq", "t_pkey");
        assertThat(bob.catalog().version())
                .isNotSameAs(before)
                .isSameAs(alice.catalog().version());
    }

    @Test
    void aSavepointTakesBackOnlyWhatCameAfterIt() {
        Savepoint start = alice.transaction().savepoint();
        alice.run("CREATE TABLE never (a int)").transaction().rollbackTo(start);
        assertThat(alice.catalog().hasUncommittedChanges()).isFalse();

        alice.run("CREATE TABLE t (a int PRIMARY KEY)").insert("t", "1");
        Savepoint filled = alice.transaction().savepoint();
        alice.run("TRUNCATE t; ALTER TABLE t RENAME TO u; DROP TABLE u; CREATE TABLE t (b text)");
        alice.transaction().rollbackTo(filled);
        alice.commit();
        assertThat(bob.relations()).containsExactly("t", "t_pkey");
        assertThat(bob.rows("t")).containsExactly("1");
    }

    @Test
    void changesToDifferentTablesNeitherWaitNorGetLost() {
        alice.run("CREATE TABLE a (x int)");
        bob.run("CREATE TABLE b (x int)").commit();
        assertThat(alice.relations()).containsExactly("a", "b");
        alice.commit();
        assertThat(carol.relations()).containsExactly("a", "b");
    }

    @Test
    void twoIndexesOfOneTableAreBuiltAtOnce() {
        alice.run("CREATE TABLE t (a int, b int)").commit();
        alice.run("CREATE INDEX ON t (a)");
        bob.run("CREATE INDEX ON t (b)").commit();
        alice.commit();
        assertThat(carol.table("t").indexes()).map(IndexDefinition::name).containsExactly("t_a_idx", "t_b_idx");
    }

    @Test
    void theSecondCreatorOfANameWaitsAndLoses() {
        alice.run("CREATE TABLE t (id serial)");
        var plain = bob.startAndExpectToBlock("CREATE SEQUENCE t");
        var excused = carol.startAndExpectToBlock("CREATE TABLE IF NOT EXISTS t (id serial)");
        alice.commit();
        assertThatThrownBy(plain::join).hasRootCauseMessage("relation \"t\" already exists");
        bob.rollback();
        assertThat(excused.join().notices).containsExactly("relation \"t\" already exists, skipping");
        assertThat(carol.catalog().hasUncommittedChanges()).isFalse();
    }

    @Test
    void theSecondCreatorOfANameWinsIfTheFirstRollsBack() {
        alice.run("CREATE TABLE t (a int)");
        var create = bob.startAndExpectToBlock("CREATE TABLE t (b int)");
        alice.rollback();
        create.join().commit();
        assertThat(alice.table("t").column("b")).isNotNull();
    }

    @Test
    void aGeneratedNameThatIsLostGetsTheNextNumber() {
        alice.run("CREATE TABLE t (a int)").commit();
        alice.run("CREATE INDEX ON t (a)");
        var create = bob.startAndExpectToBlock("CREATE INDEX ON t (a)");
        alice.commit();
        assertThat(create.join().relations()).containsExactly("t", "t_a_idx", "t_a_idx1");
    }

    @Test
    void whoeverWaitedForTruncateLocksTheNewTable() {
        alice.run("CREATE TABLE t (a int)").insert("t", "1").commit();
        alice.run("TRUNCATE t");
        var insert = bob.startAndExpectToBlock(() -> bob.insert("t", "2"));
        alice.commit();
        insert.join();

        var exclusive = carol.startAndExpectToBlock(() -> carol.lock("t", TableLockMode.EXCLUSIVE));
        bob.commit();
        exclusive.join();
        assertThat(carol.rows("t")).containsExactly("2");
    }

    @Test
    void whoeverWaitedFollowsTheNameNotTheTable() {
        alice.run("CREATE TABLE t (a text); CREATE TABLE next (a text)")
                .insert("next", "new")
                .commit();
        alice.run("ALTER TABLE t RENAME TO old; ALTER TABLE next RENAME TO t");
        var swapped = bob.startAndExpectToBlock(() -> bob.rows("t"));
        var gone = carol.startAndExpectToBlock(() -> carol.rows("next"));
        alice.commit();
        assertThat(swapped.join()).containsExactly("new");
        assertThatThrownBy(gone::join).hasRootCauseMessage("relation \"next\" does not exist");
    }

    @Test
    void anOldSnapshotHidesNothingFromDefinitions() {
        alice.run("CREATE TABLE t (a int)").commitAndBegin(Isolation.REPEATABLE_READ);
        alice.transaction().snapshot().close();
        bob.run("ALTER TABLE t ADD b int").insert("t", "1").commit();

        alice.run("ALTER TABLE t ADD c serial");
        assertThat(alice.rows("t")).containsExactly("1||1");
        assertThatThrownBy(() -> alice.run("ALTER TABLE t ALTER b SET NOT NULL"))
                .hasMessage("column \"b\" of relation \"t\" contains null values");
    }

    @Test
    void aSequenceOutlastsThoseWhoUseIt() {
        alice.run("CREATE SEQUENCE s").commit();
        assertThat(SequenceFunctions.nextval(alice, Text.of("s"))).isEqualTo(1);
        alice.run("CREATE TABLE t (a int DEFAULT nextval('s'))");
        var drop = bob.startAndExpectToBlock("DROP SEQUENCE s");
        alice.commit();
        assertThatThrownBy(drop::join).hasRootCauseMessage("cannot drop sequence s because other objects depend on it");
    }

    @Test
    void aDatabaseIsDroppedOnceItsSessionsLeave() {
        alice.run("CREATE DATABASE shop").commit();
        var visitor = new Client(store, cluster, "shop");
        visitor.run("CREATE TABLE t (id serial PRIMARY KEY)").commit();
        var drop = alice.startAndExpectToBlock("DROP DATABASE shop");
        var again = bob.startAndExpectToBlock("DROP DATABASE shop");
        visitor.close();
        drop.join();
        assertThatThrownBy(() -> cluster.connect("shop")).hasMessage("database \"shop\" does not exist");

        alice.commit();
        assertThatThrownBy(again::join).hasRootCauseMessage("database \"shop\" does not exist");
    }

    @Test
    void aDatabaseWhoseSessionsStayIsNotDropped() {
        alice.run("CREATE DATABASE shop").commit();
        try (var visitor = new Client(store, cluster, "shop")) {
            assertThatThrownBy(() -> visitor.run("DROP DATABASE shop"))
                    .hasMessage("cannot drop the currently open database");
            assertThatThrownBy(() -> alice.run("DROP DATABASE shop"))
                    .hasMessage("database \"shop\" is being accessed by other users");
        }
    }

    @Test
    void aDatabaseReopensIfItsDropRollsBack() {
        alice.run("CREATE DATABASE shop").commit();
        alice.run("DROP DATABASE shop").rollback();
        try (var visitor = new Client(store, cluster, "shop")) {
            assertThat(visitor.relations()).isEmpty();
        }
    }
}
