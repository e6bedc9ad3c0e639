package dev.overtake.engine.type;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The registry of types, by OID and by name. */
public final class Types {
    /** A word: 0 or 1. */
    public static final Type BOOL = pending(16, "bool");

    /** A word, sign-extended like all integers, so that widening changes nothing. */
    public static final Type INT2 = pending(21, "int2");

    public static final Type INT4 = pending(23, "int4");
    public static final Type INT8 = pending(20, "int8");

    /** A word, from 0 to 2^32 - 1. */
    public static final Type OID = pending(26, "oid");

    /** A word: the bits of the <em>double</em> that has the same value. */
    public static final Type FLOAT4 = pending(700, "float4");

    /** A word: the bits of a double. */
    public static final Type FLOAT8 = pending(701, "float8");

    /** A {@code Numeric}. */
    public static final Type NUMERIC = pending(1700, "numeric");

    /** A {@link Text}, like all string types. */
    public static final Type TEXT = pending(25, "text");

    public static final Type VARCHAR = pending(1043, "varchar");

    /** A {@link Text} with its padding, which comparisons ignore. */
    public static final Type BPCHAR = pending(1042, "bpchar");

    public static final Type NAME = pending(19, "name");

    /** A {@link Bytes}. */
    public static final Type BYTEA = pending(17, "bytea");

    /** A {@link java.util.UUID}. */
    public static final Type UUID = pending(2950, "uuid");

    /** A word: days since 2000-01-01. The extremes of an int are the infinities. */
    public static final Type DATE = pending(1082, "date");

    /** A word: microseconds since midnight. */
    public static final Type TIME = pending(1083, "time");

    /** A word: microseconds since 2000-01-01. The extremes of a long are the infinities. */
    public static final Type TIMESTAMP = pending(1114, "timestamp");

    /** A word, as for a timestamp, in UTC. */
    public static final Type TIMESTAMPTZ = pending(1184, "timestamptz");

    /** An {@code Interval}. */
    public static final Type INTERVAL = pending(1186, "interval");

    /** A {@link Text}: a quoted literal whose type is not yet decided. */
    public static final Type UNKNOWN = pending(705, "unknown");

    /** An empty {@link Text}: the result of a function that has none. */
    public static final Type VOID = pending(2278, "void");

    /**
     * Only in signatures: an argument of any type. A scalar function receives its text form, as {@link Type#toText}
     * gives it (so true is {@code t}), and the binder must arrange that. An aggregate takes the value as it is.
     */
    public static final Type ANY = pending(2276, "any");

    /** Only in signatures: an argument of any type, which the binder casts to text (so true is {@code true}). */
    public static final Type ANYNONARRAY = pending(2776, "anynonarray");

    private static Type pending(int oid, String name) {
        return new UnsupportedType(oid, name, name, Type.Category.USER);
    }

    private Types() {}

    /** The type with this OID, which may be one that is not {@linkplain Type#isSupported supported}. */
    public static @Nullable Type byOid(int oid) {
        return null;
    }

    /**
     * The type with this name in pg_type ({@code int4}, {@code _int4}), which may be one that is not {@linkplain
     * Type#isSupported supported}. SQL's own spellings ({@code integer}, {@code double precision}) work as well.
     */
    public static @Nullable Type byName(String name) {
        return null;
    }
}
