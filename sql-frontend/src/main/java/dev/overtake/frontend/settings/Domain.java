package dev.overtake.frontend.settings;

/** The values that a setting takes, and their text. */
public interface Domain<T> {
    /** Fails with 22023 for a value that is wrong, and with 0A000 for one that only PostgreSQL has. */
    T parse(String setting, String text);

    default String show(T value) {
        return String.valueOf(value);
    }

    /** Whether SET takes several values, to be joined by commas. */
    default boolean isList() {
        return false;
    }
}
