package dev.overtake.frontend.session;

import dev.overtake.engine.plan.Plan.ResultColumn;
import dev.overtake.engine.type.Type;
import dev.overtake.engine.type.Values;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement that one session can run any number of times. Its parameter and result types never change. */
public abstract sealed class PreparedStatement permits PreparedQuery, PreparedUtility {
    private final String sql;

    PreparedStatement(String sql) {
        this.sql = sql;
    }

    /** The text that it came from, to which the positions of its errors refer. */
    public final String sql() {
        return sql;
    }

    /** Checks that it can run now. The first call fixes its types; the two methods below need it. */
    public abstract void analyze(Session session);

    public abstract List<Type> parameterTypes();

    /** Null if it returns no rows. */
    public abstract @Nullable List<ResultColumn> columns();

    /** Fails if the transaction has failed and this statement is not one that can end it. */
    public void checkRunnable(Session session) {
        session.block.requireNotFailed();
    }

    /** Room for one run's arguments, whose first slots are for the caller to fill. */
    public Values newArguments() {
        return new Values(parameterTypes().size());
    }

    /** Raises the errors that follow from the arguments alone. */
    void bind(Session session, Values arguments) {}

    /** Whether a portal starts it at once, so that it sees the data as of the moment at which it was bound. */
    boolean startsWhenBound() {
        return false;
    }

    abstract Result start(Session session, Values arguments);
}
