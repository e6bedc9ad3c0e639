package dev.overtake.frontend.session;

import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A session's prepared statements or its portals, by name. The one with the empty name gives way to its successor. */
public final class Registry<T> {
    private static final int MAX_NAMED = 100_000;

    private final String kind;
    private final SqlState missing;
    private final SqlState duplicate;
    private final Consumer<T> onRemoval;
    private final Map<String, T> named = new HashMap<>();
    private @Nullable T unnamed;

    private Registry(String kind, SqlState missing, SqlState duplicate, Consumer<T> onRemoval) {
        this.kind = kind;
        this.missing = missing;
        this.duplicate = duplicate;
        this.onRemoval = onRemoval;
    }

    static Registry<PreparedStatement> ofStatements() {
        return new Registry<>(
                "prepared statement",
                SqlState.INVALID_SQL_STATEMENT_NAME,
                SqlState.DUPLICATE_PREPARED_STATEMENT,
                _ -> {});
    }

    static Registry<Portal> ofPortals() {
        return new Registry<>("portal", SqlState.INVALID_CURSOR_NAME, SqlState.DUPLICATE_CURSOR, Portal::close);
    }

    public T get(String name) {
        T found = name.isEmpty() ? unnamed : named.get(name);
        if (found == null) {
            throw new SqlException(missing, (name.isEmpty() ? "unnamed " + kind : describe(name)) + " does not exist");
        }
        return found;
    }

    public void add(String name, T value) {
        if (name.isEmpty()) {
            remove(name);
            unnamed = value;
        } else if (named.size() >= MAX_NAMED) {
            throw new SqlException(
                    SqlState.PROGRAM_LIMIT_EXCEEDED, "a session can have at most " + MAX_NAMED + " " + kind + "s");
        } else if (named.putIfAbsent(name, value) != null) {
            throw new SqlException(duplicate, describe(name) + " already exists");
        }
    }

    /** Does nothing if there is none of this name. */
    public void remove(String name) {
        T removed = name.isEmpty() ? unnamed : named.remove(name);
        if (name.isEmpty()) {
            unnamed = null;
        }
        if (removed != null) {
            onRemoval.accept(removed);
        }
    }

    void removeIf(Predicate<T> condition) {
        if (unnamed != null && condition.test(unnamed)) {
            remove("");
        }
        removeNamedIf(condition);
    }

    void removeNamedIf(Predicate<T> condition) {
        if (!named.isEmpty()) {
            named.values().stream().filter(condition).forEach(onRemoval);
            named.values().removeIf(condition);
        }
    }

    private String describe(String name) {
        return kind + " \"" + name + "\"";
    }
}
