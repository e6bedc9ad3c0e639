package dev.overtake.engine.copy;

import dev.overtake.engine.catalog.ColumnDefinition;
import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import dev.overtake.engine.operator.RowSource;
import dev.overtake.engine.plan.CopyOptions;
import dev.overtake.engine.plan.PlanNode;
import dev.overtake.engine.type.SessionContext;
import dev.overtake.engine.type.Text;
import dev.overtake.engine.type.Type;
import dev.overtake.engine.type.Values;
import org.jspecify.annotations.Nullable;

/** Parses each line into a row, and remembers how far it has come, for the sake of errors. */
final class CopyRows implements RowSource {
    private static final int MAX_SHOWN_BYTES = 100;

    private record Column(ColumnDefinition definition, int slot, boolean forceNotNull, boolean forceNull) {}

    private final String tableName;
    private final Column[] columns;
    private final Text nullMarker;
    private final SessionContext session;
    private final LineReader lines;
    private final FieldSplitter splitter;
    private final @Nullable Text[] fields;
    private CopyOptions.Header pendingHeader;
    private @Nullable Text line;
    private @Nullable Column parsedColumn;
    private Text parsedField = Text.EMPTY;

    CopyRows(PlanNode.CopySource source, ByteSource bytes, SessionContext session) {
        CopyOptions options = source.options();
        this.session = session;
        tableName = source.table().name();
        columns = source.columns().stream()
                .map(column -> new Column(
                        column.definition(),
                        column.slot().index(),
                        options.forceNotNull().contains(column.definition().name()),
                        options.forceNull().contains(column.definition().name())))
                .toArray(Column[]::new);
        nullMarker = Text.of(options.nullMarker());
        lines = new LineReader(bytes, options, session.coroutine());
        splitter = options.csv() ? new CsvSplitter(options) : new TextSplitter(options);
        fields = new Text[columns.length];
        pendingHeader = options.header();
    }

    @Override
    public boolean next(Values frame) {
        if (pendingHeader != CopyOptions.Header.NONE) {
            readHeader();
        }
        Text current = readLine();
        if (current == null) {
            return false;
        }
        int count = splitter.split(current, fields);
        if (count > columns.length && (columns.length > 0 || current.length() > 0)) {
            throw LineReader.badFormat("extra data after last expected column");
        }
        for (int i = 0; i < columns.length; i++) {
            if (i == count) {
                throw LineReader.badFormat("missing data for column \"" + columns[i].definition.name() + "\"");
            }
            parse(columns[i], fields[i], frame);
        }
        return true;
    }

    /** The context of an error, as PostgreSQL words it. */
    String whereabouts(SqlException error) {
        String place = "COPY " + tableName + ", line " + lines.number();
        if (parsedColumn != null) {
            return place + ", column " + parsedColumn.definition.name() + ": " + show(parsedField);
        }
        return line == null || error.state() == SqlState.UNIQUE_VIOLATION ? place : place + ": " + show(line);
    }

    private @Nullable Text readLine() {
        line = null; // If reading fails, the error is not about the line before.
        line = lines.next();
        return line;
    }

    private void readHeader() {
        Text header = readLine();
        if (pendingHeader == CopyOptions.Header.MATCH) {
            line = header == null ? Text.EMPTY : header;
            requireColumnNames(splitter.split(line, fields));
        }
        pendingHeader = CopyOptions.Header.NONE;
    }

    private void requireColumnNames(int count) {
        if (count != columns.length) {
            throw LineReader.badFormat(
                    "wrong number of fields in header line: got " + count + ", expected " + columns.length);
        }
        for (int i = 0; i < count; i++) {
            String expected = columns[i].definition.name();
            if (!Text.of(expected).equals(fields[i])) {
                String got = fields[i] == null ? "null value (\"" + nullMarker + "\")" : "\"" + fields[i] + "\"";
                throw LineReader.badFormat("column name mismatch in header line field %d: got %s, expected \"%s\""
                        .formatted(i + 1, got, expected));
            }
        }
    }

    private void parse(Column column, @Nullable Text field, Values frame) {
        if (field == null ? !column.forceNotNull : column.forceNull && field.equals(nullMarker)) {
            frame.setNull(column.slot);
            return;
        }
        parsedColumn = column;
        parsedField = field == null ? nullMarker : field;
        Type type = column.definition.type();
        type.parse(parsedField, session, frame, column.slot);
        type.enforce(frame, column.slot, column.definition.typmod(), false);
        parsedColumn = null;
    }

    private static String show(Text text) {
        if (text.length() <= MAX_SHOWN_BYTES) {
            return "\"" + text + "\"";
        }
        int end = MAX_SHOWN_BYTES;
        while (Text.isContinuation(text.byteAt(end))) {
            end--;
        }
        return "\"" + text.slice(0, end) + "...\"";
    }
}
