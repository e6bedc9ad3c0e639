package dev.overtake.integration;

import dev.overtake.integration.harness.Actor;
import dev.overtake.integration.harness.Database;
import dev.overtake.integration.harness.SharedServer;
import org.junit.jupiter.api.AfterEach;

/** The cast and the stage of a concurrency test: three sessions, and two accounts that hold 100 and 200. */
abstract class Story {
    static final String BALANCES = "SELECT balance FROM account ORDER BY id";

    final Database database;
    final Actor alice;
    final Actor bob;
    final Actor carol;

    Story(SharedServer server) {
        database = server.newDatabase();
        alice = database.actor();
        bob = database.actor();
        carol = database.actor();
        alice.run("CREATE TABLE account (id int PRIMARY KEY, balance int NOT NULL)");
        alice.run("INSERT INTO account VALUES (1, 100), (2, 200)");
    }

    @AfterEach
    void dropDatabase() {
        database.close();
    }
}
