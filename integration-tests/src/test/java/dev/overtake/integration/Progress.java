package dev.overtake.integration;

import dev.overtake.integration.wire.Client;

/** A sequence that a statement draws from once a row, so that another session can watch it work. */
record Progress(Client observer, String sequence) {
    static Progress create(Client observer, String sequence) {
        observer.run("CREATE SEQUENCE " + sequence);
        return new Progress(observer, sequence);
    }

    /** The expression for the watched statement to evaluate. */
    String step() {
        return "nextval('" + sequence + "')";
    }

    /** The steps so far, the observer's own included. */
    long steps() {
        return Long.parseLong(observer.row("SELECT " + step()));
    }

    /** Whether the statement takes a step between two looks. */
    boolean isMoving() {
        long before = steps();
        return steps() > before + 1;
    }
}
