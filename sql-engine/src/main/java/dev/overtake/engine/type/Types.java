package dev.overtake.engine.type;

import dev.overtake.engine.type.Type.Category;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The registry of types, by OID and by name. */
public final class Types {
    /** The pg_type.typlen of a C string. */
    private static final int ZERO_TERMINATED = -2;

    /** A word: 0 or 1. */
    public static final Type BOOL = new BooleanType();

    /** A word, sign-extended like all integers, so that widening changes nothing. */
    public static final Type INT2 = new IntegerType(21, "int2", "smallint", Short.BYTES);

    public static final Type INT4 = new IntegerType(23, "int4", "integer", Integer.BYTES);
    public static final Type INT8 = new IntegerType(20, "int8", "bigint", Long.BYTES);

    /** A word, from 0 to 2^32 - 1. */
    public static final Type OID = new OidType();

    /** A word: the bits of the <em>double</em> that has the same value. */
    public static final Type FLOAT4 = new FloatType(700, "float4", "real", Float.BYTES);

    /** A word: the bits of a double. */
    public static final Type FLOAT8 = new FloatType(701, "float8", "double precision", Double.BYTES);

    /** A {@code Numeric}. */
    public static final Type NUMERIC = new NumericType();

    /** A {@link Text}, like all string types. */
    public static final Type TEXT = new StringType(25, "text", "text", Type.VARIABLE, Category.STRING);

    public static final Type VARCHAR = new VarcharType();

    /** A {@link Text} with its padding, which comparisons ignore. */
    public static final Type BPCHAR = new BpcharType();

    public static final Type NAME = new NameType();

    /** A {@link Bytes}. */
    public static final Type BYTEA = new ByteaType();

    /** A {@link Bytes} of length 16. */
    public static final Type UUID = new UuidType();

    /** A word: days since 2000-01-01. The extremes of an int are the infinities. */
    public static final Type DATE = new DateType();

    /** A word: microseconds since midnight. */
    public static final Type TIME = new TimeType();

    /** A word: microseconds since 2000-01-01. The extremes of a long are the infinities. */
    public static final Type TIMESTAMP = new TimestampType(1114, "timestamp", false);

    /** A word, as for a timestamp, in UTC. */
    public static final Type TIMESTAMPTZ = new TimestampType(1184, "timestamptz", true);

    /** An {@code Interval}. */
    public static final Type INTERVAL = new IntervalType();

    /** A {@link Text}: a quoted literal whose type is not yet decided. */
    public static final Type UNKNOWN = new StringType(705, "unknown", "unknown", ZERO_TERMINATED, Category.UNKNOWN);

    /** An empty {@link Text}: the result of a function that has none. */
    public static final Type VOID = new StringType(2278, "void", "void", Integer.BYTES, Category.PSEUDO);

    /**
     * Only in signatures: an argument of any type. A scalar function receives its text form, as {@link Type#toText}
     * gives it (so true is {@code t}), and the binder must arrange that. An aggregate takes the value as it is.
     */
    public static final Type ANY = new UnsupportedType(2276, "any", "\"any\"", Category.PSEUDO, Text.class);

    /** Only in signatures: an argument of any type, which the binder casts to text (so true is {@code true}). */
    public static final Type ANYNONARRAY =
            new UnsupportedType(2776, "anynonarray", "anynonarray", Category.PSEUDO, Text.class);

    private static final int NO_ARRAY = 0;
    private static final Map<Integer, Type> BY_OID = new HashMap<>();
    private static final Map<String, Type> BY_NAME = new HashMap<>();

    static {
        register(BOOL, 1000);
        register(INT2, 1005);
        register(INT4, 1007);
        register(INT8, 1016);
        register(OID, 1028);
        register(FLOAT4, 1021);
        register(FLOAT8, 1022);
        register(NUMERIC, 1231);
        register(TEXT, 1009);
        register(VARCHAR, 1015);
        register(BPCHAR, 1014);
        register(NAME, 1003);
        register(BYTEA, 1001);
        register(UUID, 2951);
        register(DATE, 1182);
        register(TIME, 1183);
        register(TIMESTAMP, 1115);
        register(TIMESTAMPTZ, 1185);
        register(INTERVAL, 1187);
        register(UNKNOWN, NO_ARRAY);
        register(VOID, NO_ARRAY);
        register(ANY, NO_ARRAY);
        register(ANYNONARRAY, NO_ARRAY);

        register(new UnsupportedType(18, "char", "\"char\"", Category.INTERNAL, Object.class), 1002);
        reserve(22, "int2vector", Category.ARRAY, 1006);
        reserve(24, "regproc", Category.NUMERIC, 1008);
        reserve(27, "tid", Category.USER, 1010);
        reserve(28, "xid", Category.USER, 1011);
        reserve(29, "cid", Category.USER, 1012);
        reserve(30, "oidvector", Category.ARRAY, 1013);
        reserve(114, "json", Category.USER, 199);
        reserve(142, "xml", Category.USER, 143);
        reserve(600, "point", Category.GEOMETRIC, 1017);
        reserve(601, "lseg", Category.GEOMETRIC, 1018);
        reserve(602, "path", Category.GEOMETRIC, 1019);
        reserve(603, "box", Category.GEOMETRIC, 1020);
        reserve(604, "polygon", Category.GEOMETRIC, 1027);
        reserve(628, "line", Category.GEOMETRIC, 629);
        reserve(650, "cidr", Category.NETWORK, 651);
        reserve(718, "circle", Category.GEOMETRIC, 719);
        reserve(774, "macaddr8", Category.USER, 775);
        reserve(790, "money", Category.NUMERIC, 791);
        reserve(829, "macaddr", Category.USER, 1040);
        reserve(869, "inet", Category.NETWORK, 1041);
        reserve(1033, "aclitem", Category.USER, 1034);
        register(new UnsupportedType(1266, "timetz", "time with time zone", Category.DATETIME, Object.class), 1270);
        reserve(1560, "bit", Category.BIT_STRING, 1561);
        register(new UnsupportedType(1562, "varbit", "bit varying", Category.BIT_STRING, Object.class), 1563);
        reserve(1790, "refcursor", Category.USER, 2201);
        reserve(2202, "regprocedure", Category.NUMERIC, 2207);
        reserve(2203, "regoper", Category.NUMERIC, 2208);
        reserve(2204, "regoperator", Category.NUMERIC, 2209);
        reserve(2205, "regclass", Category.NUMERIC, 2210);
        reserve(2206, "regtype", Category.NUMERIC, 2211);
        reserve(2249, "record", Category.PSEUDO, 2287);
        reserve(2275, "cstring", Category.PSEUDO, 1263);
        reserve(2277, "anyarray", Category.PSEUDO, NO_ARRAY);
        reserve(2279, "trigger", Category.PSEUDO, NO_ARRAY);
        reserve(2283, "anyelement", Category.PSEUDO, NO_ARRAY);
        reserve(2970, "txid_snapshot", Category.USER, 2949);
        reserve(3220, "pg_lsn", Category.USER, 3221);
        reserve(3614, "tsvector", Category.USER, 3643);
        reserve(3615, "tsquery", Category.USER, 3645);
        reserve(3734, "regconfig", Category.NUMERIC, 3735);
        reserve(3769, "regdictionary", Category.NUMERIC, 3770);
        reserve(3802, "jsonb", Category.USER, 3807);
        reserve(3904, "int4range", Category.RANGE, 3905);
        reserve(3906, "numrange", Category.RANGE, 3907);
        reserve(3908, "tsrange", Category.RANGE, 3909);
        reserve(3910, "tstzrange", Category.RANGE, 3911);
        reserve(3912, "daterange", Category.RANGE, 3913);
        reserve(3926, "int8range", Category.RANGE, 3927);
        reserve(4072, "jsonpath", Category.USER, 4073);
        reserve(4089, "regnamespace", Category.NUMERIC, 4090);
        reserve(4096, "regrole", Category.NUMERIC, 4097);
        reserve(4191, "regcollation", Category.NUMERIC, 4192);
        reserve(4451, "int4multirange", Category.RANGE, 6150);
        reserve(4532, "nummultirange", Category.RANGE, 6151);
        reserve(4533, "tsmultirange", Category.RANGE, 6152);
        reserve(4534, "tstzmultirange", Category.RANGE, 6153);
        reserve(4535, "datemultirange", Category.RANGE, 6155);
        reserve(4536, "int8multirange", Category.RANGE, 6157);
        reserve(5038, "pg_snapshot", Category.USER, 5039);
        reserve(5069, "xid8", Category.USER, 271);

        BY_NAME.put("int", INT4);
        BY_NAME.put("float", FLOAT8);
        BY_NAME.put("decimal", NUMERIC);
        BY_NAME.put("dec", NUMERIC);
    }

    private Types() {}

    /** The type with this OID, which may be one that is not {@linkplain Type#isSupported supported}. */
    public static @Nullable Type byOid(int oid) {
        return BY_OID.get(oid);
    }

    /**
     * The type with this name in pg_type ({@code int4}, {@code _int4}), which may be one that is not {@linkplain
     * Type#isSupported supported}. SQL's own spellings ({@code integer}, {@code double precision}) work as well.
     */
    public static @Nullable Type byName(String name) {
        return BY_NAME.get(name);
    }

    private static void reserve(int oid, String name, Category category, int arrayOid) {
        register(new UnsupportedType(oid, name, name, category, Object.class), arrayOid);
    }

    private static void register(Type type, int arrayOid) {
        BY_OID.put(type.oid(), type);
        BY_NAME.put(type.name(), type);
        BY_NAME.put(type.sqlName(), type);
        if (arrayOid != NO_ARRAY) {
            String name = "_".concat(type.name());
            register(
                    new UnsupportedType(arrayOid, name, type.sqlName().concat("[]"), Category.ARRAY, Object.class),
                    NO_ARRAY);
        }
    }
}
