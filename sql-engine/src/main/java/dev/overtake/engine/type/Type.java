package dev.overtake.engine.type;

import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import java.util.List;

/**
 * A data type. There is one immutable instance of each, in {@link Types}, so they compare by identity.
 *
 * <p>No method here takes a slot that is NULL: the caller deals with those. Methods that write a slot mark it as not
 * NULL. A value read from bytes or text may go on pointing into them, so they must not change while it is in use.
 */
public abstract class Type {
    /** The type modifier of a value that has none. Others are encoded as in PostgreSQL, so clients can decode them. */
    public static final int NO_TYPMOD = -1;

    /** The {@link #length} or {@link #storedWidth} of a type whose values differ in size. */
    public static final int VARIABLE = -1;

    /** What PostgreSQL adds to the typmods of strings and numerics: the size of its length header. */
    static final int TYPMOD_BIAS = 4;

    /** The groups within which overload resolution and UNION look for a common type: pg_type.typcategory. */
    public enum Category {
        ARRAY,
        BIT_STRING,
        BOOLEAN,
        DATETIME,
        GEOMETRIC,
        INTERNAL,
        NETWORK,
        NUMERIC,
        PSEUDO,
        RANGE,
        STRING,
        TIMESPAN,
        UNKNOWN,
        USER
    }

    private final int oid;
    private final String name;
    private final String sqlName;
    private final int length;
    private final Category category;
    private final Class<?> carrier;

    Type(int oid, String name, String sqlName, int length, Category category, Class<?> carrier) {
        this.oid = oid;
        this.name = name;
        this.sqlName = sqlName;
        this.length = length;
        this.category = category;
        this.carrier = carrier;
    }

    public final int oid() {
        return oid;
    }

    /** The name in pg_type, such as {@code int4}. */
    public final String name() {
        return name;
    }

    /** The name in messages, such as {@code integer}. */
    public final String sqlName() {
        return sqlName;
    }

    /** The name with its modifiers, such as {@code character varying(20)}. */
    public String sqlName(int typmod) {
        return sqlName;
    }

    /** The size to report in a RowDescription: pg_type.typlen. */
    public final int length() {
        return length;
    }

    public final Category category() {
        return category;
    }

    /** Whether overload resolution favours this type within its category. */
    public boolean isPreferred() {
        return false;
    }

    /** False for a type of PostgreSQL's that is known only by name. All operations on its values fail with 0A000. */
    public boolean isSupported() {
        return true;
    }

    /** How a function's method takes and returns this type: as boolean, long, double, or a class of objects. */
    public final Class<?> carrier() {
        return carrier;
    }

    /** Whether values live in {@link Values#words} rather than {@link Values#objects}. */
    public final boolean isWord() {
        return carrier.isPrimitive();
    }

    /** Whether {@link #parse} may depend on the session's settings or clock, so that no plan may keep its result. */
    public boolean inputDependsOnSession() {
        return false;
    }

    /** Reads the text form, applying no typmod. */
    public abstract void parse(Text text, SessionContext session, Values values, int slot);

    /** Appends the text form. */
    public abstract void format(Values values, int slot, SessionContext session, ByteSink out);

    /** The text form, as a value of its own. */
    public Text toText(Values values, int slot, SessionContext session) {
        var out = new ByteSink();
        format(values, slot, session, out);
        return Text.wrap(out.array(), 0, out.size());
    }

    /** Reads and checks the protocol's binary form. Too few bytes fail with 08P01, too many with 22P03. */
    public abstract void receive(byte[] bytes, int offset, int length, Values values, int slot);

    /** Appends the protocol's binary form, without a length. */
    public abstract void send(Values values, int slot, ByteSink out);

    /** Checks and encodes the modifiers of a declaration, such as the 10 and 2 of {@code numeric(10, 2)}. */
    public final int typmod(List<Integer> modifiers) {
        return modifiers.isEmpty() ? NO_TYPMOD : encodeTypmod(modifiers);
    }

    int encodeTypmod(List<Integer> modifiers) {
        throw new SqlException(SqlState.SYNTAX_ERROR, "type modifier is not allowed for type \"" + name + "\"");
    }

    /**
     * Rounds, pads or truncates the value, in place, to fit a typmod, which may be {@link #NO_TYPMOD}.
     *
     * @param explicit whether this is for a CAST, which cuts a long string short where an assignment fails
     */
    public void enforce(Values values, int slot, int typmod, boolean explicit) {}

    /** The order of ORDER BY, in which NaN equals itself and follows all numbers. */
    public abstract int compare(Values left, int leftSlot, Values right, int rightSlot);

    /** A hash whose bits are all well mixed, and on which values that compare equal agree. */
    public abstract int hash(Values values, int slot);

    /**
     * Appends bytes that, compared as unsigned, order as the values do. Equal values give equal bytes, and no key is a
     * prefix of another, so keys can be concatenated, or inverted for descending order.
     */
    public abstract void encodeKey(Values values, int slot, ByteSink out);

    /**
     * Whether values of the two types can be mixed in {@link #compare}, {@link #hash} and {@link #encodeKey}. The
     * integers can; so can the floats; and text, varchar and name.
     */
    public boolean sharesKeysWith(Type other) {
        return equals(other);
    }

    /** How many bytes {@link #store} appends, or {@link #VARIABLE}. */
    public int storedWidth() {
        return VARIABLE;
    }

    /** Appends the form kept in rows, and so on disk. It does not record its own length. */
    public abstract void store(Values values, int slot, ByteSink out);

    /** Reads what {@link #store} wrote, without checking or copying it. */
    public abstract void load(byte[] row, int offset, int length, Values values, int slot);

    @Override
    public final String toString() {
        return sqlName;
    }

    final SqlException invalidSyntax(Text text) {
        return new SqlException(
                SqlState.INVALID_TEXT_REPRESENTATION,
                "invalid input syntax for type " + sqlName + ": \"" + text + "\"");
    }

    static void checkBinaryLength(int actual, int expected) {
        if (actual < expected) {
            throw new SqlException(SqlState.PROTOCOL_VIOLATION, "insufficient data left in message");
        }
        if (actual > expected) {
            throw new SqlException(SqlState.INVALID_BINARY_REPRESENTATION, "incorrect binary data format");
        }
    }

    static SqlException invalidModifier(String message) {
        return new SqlException(SqlState.INVALID_PARAMETER_VALUE, message);
    }

    static int onlyModifier(List<Integer> modifiers) {
        if (modifiers.size() != 1) {
            throw invalidModifier("invalid type modifier");
        }
        return modifiers.getFirst();
    }

    /** Fibonacci hashing, folded so that the high bits of the word reach the low bits of the hash. */
    static int mix(long word) {
        long product = (word ^ (word >>> 32)) * 0x9e3779b97f4a7c15L;
        return (int) (product >>> 32);
    }
}
