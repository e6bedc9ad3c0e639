package dev.overtake.integration;

import static java.util.Map.entry;
import static java.util.stream.Collectors.joining;

import dev.overtake.integration.wire.Answer;
import dev.overtake.integration.wire.Reply;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A file of SQL with the output of each statement in comments below it:
 *
 * <pre>
 * SELECT 1 + 1 AS sum;
 * --> sum:int4
 * --> 2
 * </pre>
 *
 * A statement ends with the first line that ends in a semicolon.
 */
record Script(String text) {
    private static final String OUTPUT = "-->";
    private static final Map<Integer, String> TYPE_NAMES = Map.ofEntries(
            entry(16, "bool"),
            entry(17, "bytea"),
            entry(19, "name"),
            entry(20, "int8"),
            entry(21, "int2"),
            entry(23, "int4"),
            entry(25, "text"),
            entry(700, "float4"),
            entry(701, "float8"),
            entry(1042, "bpchar"),
            entry(1043, "varchar"),
            entry(1082, "date"),
            entry(1083, "time"),
            entry(1114, "timestamp"),
            entry(1184, "timestamptz"),
            entry(1186, "interval"),
            entry(1700, "numeric"),
            entry(2950, "uuid"));

    /** The same text, with the output that {@code session} gives in place of the recorded one. */
    String replay(Function<String, Answer> session) {
        StringBuilder transcript = new StringBuilder();
        StringBuilder statement = new StringBuilder();
        for (String line : text.lines().filter(each -> !each.startsWith(OUTPUT)).toList()) {
            transcript.append(line).append('\n');
            if (statement.isEmpty() && (line.isBlank() || line.startsWith("--"))) {
                continue;
            }
            statement.append(line).append('\n');
            if (line.stripTrailing().endsWith(";")) {
                session.apply(statement.toString()).replies().stream()
                        .flatMap(Script::show)
                        .flatMap(shown -> Stream.of(shown.split("\n", -1)))
                        .forEach(shown -> transcript.append(outputLine(shown)));
                statement.setLength(0);
            }
        }
        if (!statement.isEmpty()) {
            throw new IllegalArgumentException("no semicolon ends " + statement);
        }
        return transcript.toString();
    }

    /** Editors strip blanks from the end of a line, so a $ guards them. */
    private static String outputLine(String shown) {
        return OUTPUT + " " + shown + (shown.isEmpty() || shown.endsWith(" ") ? "$" : "") + "\n";
    }

    private static Stream<String> show(Reply reply) {
        return switch (reply) {
            case Reply.Columns header ->
                Stream.of(header.columns().stream().map(Script::show).collect(joining(" | ")));
            case Reply.Row row -> Stream.of(row.toString());
            case Reply.Complete complete -> Stream.of(complete.tag()).filter(tag -> !tag.matches("SELECT \\d+|SHOW"));
            case Reply.Report report -> Stream.of(show(report));
            case Reply.Parameter _, Reply.Key _, Reply.Ready _, Reply.Signal _ -> Stream.empty();
        };
    }

    private static String show(Reply.Column column) {
        return column.name() + ":" + TYPE_NAMES.getOrDefault(column.typeOid(), "oid " + column.typeOid());
    }

    private static String show(Reply.Report report) {
        return report.severity() + " " + report.state() + ": " + report.message()
                + (report.position().isEmpty() ? "" : " (at " + report.position() + ")")
                + (report.detail().isEmpty() ? "" : "\nDETAIL: " + report.detail());
    }
}
