package dev.overtake.engine.context;

import dev.overtake.engine.catalog.CatalogSession;
import dev.overtake.engine.type.SessionContext;
import dev.overtake.store.Transaction;

/** A session while it plans or runs a statement. Only the session's own coroutine may use it. */
public interface StatementContext extends SessionContext {
    /** The open transaction, explicit or not. */
    Transaction transaction();

    CatalogSession catalog();
}
