package dev.overtake.frontend.pgwire;

import dev.overtake.engine.error.Notice;
import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.plan.Plan.ResultColumn;
import dev.overtake.engine.type.ByteSink;
import dev.overtake.engine.type.SessionContext;
import dev.overtake.engine.type.Type;
import dev.overtake.engine.type.Values;
import dev.overtake.frontend.session.TransactionStatus;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Encodes the server's messages into a buffer, from which whole ones are taken to be sent. */
final class Outbound {
    private static final int INITIAL_BYTES = 256;

    /** A buffer that has grown beyond this is not kept while the connection is idle. */
    private static final int RETAINED_BYTES = 8 * 1024;

    /** A message may quote a value of any size. */
    private static final int MAX_FIELD_CHARS = 64 * 1024;

    private ByteSink sink = new ByteSink(INITIAL_BYTES);

    /** The end of the last whole message. What lies beyond it was cut short by an error. */
    private int complete;

    /** The messages that have no body. */
    enum Signal {
        PARSE_COMPLETE('1'),
        BIND_COMPLETE('2'),
        CLOSE_COMPLETE('3'),
        NO_DATA('n'),
        PORTAL_SUSPENDED('s'),
        EMPTY_QUERY('I');

        private final char type;

        Signal(char type) {
            this.type = type;
        }
    }

    int size() {
        return complete;
    }

    byte[] take() {
        sink.truncate(complete);
        byte[] bytes = sink.toByteArray();
        sink.clear();
        complete = 0;
        return bytes;
    }

    void shrink() {
        if (complete == 0 && sink.array().length > RETAINED_BYTES) {
            sink = new ByteSink(INITIAL_BYTES);
        }
    }

    void signal(Signal signal) {
        begin(signal.type);
        end();
    }

    void negotiateProtocol(int version, List<String> unknownOptions) {
        begin('v');
        sink.putInt(version);
        sink.putInt(unknownOptions.size());
        unknownOptions.forEach(this::putString);
        end();
    }

    void authenticationOk() {
        begin('R');
        sink.putInt(0);
        end();
    }

    void backendKey(int pid, int secret) {
        begin('K');
        sink.putInt(pid);
        sink.putInt(secret);
        end();
    }

    void parameterStatus(String name, String value) {
        begin('S');
        putString(name);
        putString(value);
        end();
    }

    void readyForQuery(TransactionStatus status) {
        begin('Z');
        sink.putByte(
                switch (status) {
                    case IDLE -> 'I';
                    case IN_BLOCK -> 'T';
                    case FAILED -> 'E';
                });
        end();
    }

    void parameterDescription(List<Type> types) {
        begin('t');
        sink.putShort(types.size());
        types.forEach(type -> sink.putInt(type.oid()));
        end();
    }

    void rowDescription(List<ResultColumn> columns, BitSet binary) {
        begin('T');
        sink.putShort(columns.size());
        for (int i = 0; i < columns.size(); i++) {
            ResultColumn column = columns.get(i);
            putString(column.name());
            sink.putInt(column.tableOid());
            sink.putShort(column.columnNumber());
            sink.putInt(column.type().oid());
            sink.putShort(column.type().length());
            sink.putInt(column.typmod());
            sink.putShort(binary.get(i) ? 1 : 0);
        }
        end();
    }

    void dataRow(List<ResultColumn> columns, BitSet binary, Values row, SessionContext session) {
        begin('D');
        sink.putShort(columns.size());
        for (int i = 0; i < columns.size(); i++) {
            ResultColumn column = columns.get(i);
            sink.putInt(-1);
            if (!row.isNull(column.slot())) {
                int start = sink.size();
                if (binary.get(i)) {
                    column.type().send(row, column.slot(), sink);
                } else {
                    column.type().format(row, column.slot(), session, sink);
                }
                sink.setInt(start - Integer.BYTES, sink.size() - start);
            }
        }
        end();
    }

    void commandComplete(String tag) {
        begin('C');
        putString(tag);
        end();
    }

    /** Asks for COPY data, all of it in text. */
    void copyInResponse(int columns) {
        begin('G');
        sink.putByte(0);
        sink.putShort(columns);
        sink.putRepeated(0, columns * Short.BYTES);
        end();
    }

    void notice(Notice notice) {
        beginReport('N', notice.severity().name(), notice.state().code(), notice.message());
        endReport();
    }

    /** An ERROR or a FATAL. {@code sql} is the text to which its position refers, if it has one. */
    void error(String severity, SqlException error, String sql) {
        beginReport('E', severity, error.state().code(), error.getMessage());
        putField('D', error.detail());
        putField('H', error.hint());
        if (error.position() != SqlException.NO_POSITION && error.position() <= sql.length()) {
            putField('P', Integer.toString(sql.codePointCount(0, error.position()) + 1));
        }
        putField('W', error.context());
        putField('s', error.schema());
        putField('t', error.table());
        putField('c', error.column());
        putField('n', error.constraint());
        putField('R', error.routine());
        endReport();
    }

    private void beginReport(char type, String severity, String state, String message) {
        begin(type);
        putField('S', severity);
        putField('V', severity);
        putField('C', state);
        putField('M', message);
    }

    private void endReport() {
        sink.putByte(0);
        end();
    }

    private void putField(char code, @Nullable String value) {
        if (value != null) {
            sink.putByte(code);
            String shown = value.length() > MAX_FIELD_CHARS ? value.substring(0, MAX_FIELD_CHARS) + "..." : value;
            putString(shown.replace('\0', '?'));
        }
    }

    private void putString(String value) {
        sink.putString(value);
        sink.putByte(0);
    }

    private void begin(char type) {
        sink.truncate(complete);
        sink.putByte(type);
        sink.putInt(0);
    }

    private void end() {
        sink.setInt(complete + 1, sink.size() - complete - 1);
        complete = sink.size();
    }
}
