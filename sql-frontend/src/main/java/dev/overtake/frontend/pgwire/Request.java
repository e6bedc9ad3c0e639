package dev.overtake.frontend.pgwire;

import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import dev.overtake.engine.type.Bytes;
import dev.overtake.engine.type.Type;
import dev.overtake.engine.type.Types;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A message from a client that has started up. */
sealed interface Request {
    record Query(String sql) implements Request {}

    /** A null type is one to infer. */
    record Parse(String name, String sql, List<@Nullable Type> types) implements Request {}

    record Bind(
            String portal, String statement, Formats argumentFormats, List<@Nullable Bytes> arguments, Formats results)
            implements Request {}

    record Describe(Target target, String name) implements Request {}

    record Execute(String portal, long maxRows) implements Request {}

    record Close(Target target, String name) implements Request {}

    record Sync() implements Request {}

    record Flush() implements Request {}

    /** What remains of a COPY that has failed. */
    record StrayCopy() implements Request {}

    enum Target {
        STATEMENT,
        PORTAL
    }

    /** Which values are binary. No code means none, and one code stands for all. */
    record Formats(int count, BitSet binary) {
        private static final Formats TEXT = new Formats(0, new BitSet());

        /** A bit for each of so many values. {@code what} names them, in case the number of codes is wrong. */
        BitSet of(int values, String what) {
            if (count > 1 && count != values) {
                throw Body.malformed("bind message has " + count + " format codes for " + values + " " + what);
            }
            if (count != 1 || binary.isEmpty()) {
                return binary;
            }
            BitSet all = new BitSet(values);
            all.set(0, values);
            return all;
        }

        private static Formats read(Body body) {
            int count = body.readUnsignedShort();
            BitSet binary = TEXT.binary;
            for (int i = 0; i < count; i++) {
                int code = body.readUnsignedShort();
                if (code > 1) {
                    throw new SqlException(SqlState.INVALID_PARAMETER_VALUE, "unsupported format code: " + code);
                }
                if (code == 1) {
                    binary = binary.isEmpty() ? new BitSet(count) : binary;
                    binary.set(i);
                }
            }
            return count == 0 ? TEXT : new Formats(count, binary);
        }
    }

    /** Fails with an ordinary error if the body is malformed: the frame was sound, so the connection can go on. */
    static Request decode(Inbound.Frame frame) {
        Body body = frame.body();
        Request request = switch (frame.type()) {
            case 'Q' -> new Query(body.readString());
            case 'P' -> new Parse(body.readString(), body.readString(), readTypes(body));
            case 'B' ->
                new Bind(
                        body.readString(),
                        body.readString(),
                        Formats.read(body),
                        readArguments(body),
                        Formats.read(body));
            case 'D' -> new Describe(readTarget(body), body.readString());
            case 'E' -> new Execute(body.readString(), readRowLimit(body));
            case 'C' -> new Close(readTarget(body), body.readString());
            case 'S' -> new Sync();
            case 'H' -> new Flush();
            case 'F' -> throw SqlException.unsupported("the function call protocol");
            default -> {
                body.readRest();
                yield new StrayCopy();
            }
        };
        body.expectEnd();
        return request;
    }

    private static List<@Nullable Type> readTypes(Body body) {
        List<@Nullable Type> types = new ArrayList<>();
        for (int left = body.readUnsignedShort(); left > 0; left--) {
            int oid = body.readInt();
            Type type = Types.byOid(oid);
            if (type == null && oid != 0) {
                throw new SqlException(
                        SqlState.UNDEFINED_OBJECT,
                        "type with OID " + Integer.toUnsignedString(oid) + " does not exist");
            }
            types.add(oid == Types.UNKNOWN.oid() ? null : type);
        }
        return types;
    }

    private static List<@Nullable Bytes> readArguments(Body body) {
        int count = body.readUnsignedShort();
        List<@Nullable Bytes> arguments = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            int length = body.readInt();
            arguments.add(length == -1 ? null : body.readBytes(length));
        }
        return arguments;
    }

    private static Target readTarget(Body body) {
        int code = body.readByte();
        return switch (code) {
            case 'S' -> Target.STATEMENT;
            case 'P' -> Target.PORTAL;
            default -> throw Body.malformed("invalid message subtype " + code);
        };
    }

    private static long readRowLimit(Body body) {
        int limit = body.readInt();
        return limit > 0 ? limit : Long.MAX_VALUE;
    }
}
