package dev.overtake.frontend.binder.ddl;

import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import dev.overtake.frontend.ast.Option;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** The {@code WITH (...)} of a table or an index. It tunes pages and vacuuming, so it is checked and has no effect. */
enum StorageOptions {
    TABLE("fillfactor|parallel_workers|toast_tuple_target|user_catalog_table|oids"
            + "|(toast\\.)?(autovacuum_\\w+|vacuum_index_cleanup|vacuum_truncate|log_autovacuum_min_duration)"),
    INDEX("fillfactor|deduplicate_items|vacuum_cleanup_index_scale_factor");

    private final String namePattern;

    StorageOptions(String namePattern) {
        this.namePattern = namePattern;
    }

    void check(List<Option> options) {
        Set<String> seen = new HashSet<>();
        for (Option option : options) {
            String name = option.name();
            String value = Objects.requireNonNullElse(option.value(), "true");
            if (!name.matches(namePattern)) {
                throw invalid("unrecognized parameter \"" + name + "\"");
            } else if (!seen.add(name)) {
                throw invalid("parameter \"" + name + "\" specified more than once");
            } else if (name.equals("fillfactor")) {
                checkFillFactor(value);
            } else if (name.equals("oids") && !value.matches("(?i)false|off|0")) {
                throw new SqlException(SqlState.FEATURE_NOT_SUPPORTED, "tables declared WITH OIDS are not supported");
            }
        }
    }

    private static void checkFillFactor(String value) {
        if (!value.matches("[-+]?\\d+(\\.\\d*)?")) {
            throw invalid("invalid value for integer option \"fillfactor\": " + value);
        }
        double percent = Math.rint(Double.parseDouble(value));
        if (percent < 10 || percent > 100) {
            throw invalid("value " + value + " out of bounds for option \"fillfactor\"")
                    .detail("Valid values are between \"10\" and \"100\".");
        }
    }

    private static SqlException invalid(String message) {
        return new SqlException(SqlState.INVALID_PARAMETER_VALUE, message);
    }
}
