package dev.overtake.frontend.settings;

import org.jspecify.annotations.Nullable;

/**
 * One run-time setting.
 *
 * @param index its place in {@link SettingValues}
 * @param reported whether clients are told of each change
 * @param sessionDefault for a characteristic of the transaction, the setting from which each transaction takes it
 */
public record Setting<T>(
        int index,
        String name,
        String description,
        Domain<T> domain,
        T initial,
        Scope scope,
        boolean reported,
        @Nullable Setting<T> sessionDefault) {

    /** Who may change a setting. */
    public enum Scope {
        /** Nobody. */
        FIXED,
        /** The command line. */
        SERVER,
        /** The command line, and each session for itself. */
        SESSION
    }
}
