package dev.overtake.frontend.session;

/** Where a session stands between two exchanges. */
public enum TransactionStatus {
    IDLE,
    IN_BLOCK,
    FAILED
}
