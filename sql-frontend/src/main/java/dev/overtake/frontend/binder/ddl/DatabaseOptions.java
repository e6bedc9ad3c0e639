package dev.overtake.frontend.binder.ddl;

import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import dev.overtake.engine.type.SessionContext;
import dev.overtake.frontend.ast.Option;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** The options of CREATE DATABASE. All databases start alike, so an option may only ask for what they have anyway. */
final class DatabaseOptions {
    private DatabaseOptions() {}

    static void check(List<Option> options, SessionContext session) {
        Set<String> seen = new HashSet<>();
        for (Option option : options) {
            String accepted = acceptedValues(option, session);
            if (!seen.add(option.name())) {
                throw new SqlException(SqlState.SYNTAX_ERROR, "conflicting or redundant options")
                        .position(option.offset());
            }
            if (option.value() != null && !option.value().matches(accepted)) {
                throw SqlException.unsupported("CREATE DATABASE with " + option.name() + " \"" + option.value() + "\"")
                        .position(option.offset());
            }
        }
    }

    private static String acceptedValues(Option option, SessionContext session) {
        return switch (option.name()) {
            case "template" -> "template[01]";
            case "encoding" -> "(?i)utf-?8|unicode|6";
            case "locale", "lc_collate", "lc_ctype" -> "C|POSIX";
            case "locale_provider" -> "(?i)libc";
            case "owner" -> Pattern.quote(session.userName());
            case "tablespace" -> "pg_default";
            case "strategy" -> "(?i)wal_log|file_copy";
            case "connection_limit" -> "-1";
            case "allow_connections" -> "(?i)true|on|1";
            case "is_template" -> "(?i)false|off|0";
            case "oid", "icu_locale", "collation_version" ->
                throw SqlException.unsupported("CREATE DATABASE with " + option.name())
                        .position(option.offset());
            default ->
                throw new SqlException(SqlState.SYNTAX_ERROR, "option \"" + option.name() + "\" not recognized")
                        .position(option.offset());
        };
    }
}
