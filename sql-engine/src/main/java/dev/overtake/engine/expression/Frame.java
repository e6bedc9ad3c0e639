package dev.overtake.engine.expression;

import dev.overtake.engine.buffer.Workspace;
import dev.overtake.engine.type.SessionContext;
import dev.overtake.engine.type.Values;
import org.jspecify.annotations.Nullable;

/** All that changes during one execution of shared code. Its slots start as zeros that are not null. */
public class Frame extends Values {
    public final SessionContext session;

    /** Whether the result of the latest {@link Evaluator#word} was null. */
    public boolean wasNull;

    private @Nullable Workspace workspace;

    public Frame(int slots, SessionContext session) {
        super(slots);
        this.session = session;
    }

    public final Workspace workspace() {
        if (workspace == null) {
            workspace = new Workspace(session.coroutine(), Workspace.DEFAULT_LIMIT_BYTES);
        }
        return workspace;
    }

    /** Returns a boolean that is not null from {@link Evaluator#word}. */
    public final long truth(boolean value) {
        wasNull = false;
        return value ? 1 : 0;
    }

    /** Returns false, or else null, from {@link Evaluator#word}. */
    public final long falseUnless(boolean unknown) {
        wasNull = unknown;
        return 0;
    }
}
