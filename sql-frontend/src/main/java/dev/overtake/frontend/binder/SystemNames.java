package dev.overtake.frontend.binder;

import dev.overtake.engine.catalog.Schemas;
import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import dev.overtake.engine.type.Type;
import dev.overtake.engine.type.Types;
import dev.overtake.frontend.ast.QualifiedName;
import java.util.List;
import java.util.Set;

/** Names that mean something in PostgreSQL. One that is missing here is "not supported" rather than "does not exist". */
final class SystemNames {
    private static final Set<String> COLUMNS = words("ctid tableoid xmin xmax cmin cmax");

    private static final Set<String> OPERATORS = words(
            "~ ~* !~ !~* ~~* !~~* ^@ ~<~ ~<=~ ~>~ ~>=~ ^ |/ ||/ @ & | # << >> -> ->> #> #>> #- @> <@ && ? ?| ?& @? @@ <-> -|-");

    private static final Set<String> FUNCTION_PREFIXES = words(
            "pg_ has_ array_ json_ jsonb_ regexp_ regr_ txid_ ts_ inet_ lo_ enum_ range_ xml make_ justify_ generate_");

    private static final Set<String> FUNCTIONS = words("""
            abs acos acosd acosh age ascii asin asind asinh atan atan2 atan2d atand atanh bit_and bit_count bit_length
            bit_or bit_xor bool_and bool_or btrim cardinality cbrt ceil ceiling char_length character_length chr
            clock_timestamp col_description concat concat_ws convert convert_from convert_to corr cos cosd cosh cot cotd
            covar_pop covar_samp cume_dist current_database current_query current_schema current_schemas current_setting
            current_user date_bin date_part date_trunc daterange decode degrees dense_rank div encode every exp extract
            factorial first_value floor format format_type gcd gen_random_uuid get_bit get_byte grouping initcap
            int4range int8range isfinite lag last_value lastval lcm lead left length like_escape ln log log10 lower lpad
            ltrim md5 min_scale mod mode normalize nth_value ntile num_nonnulls num_nulls numrange obj_description
            octet_length overlaps overlay parse_ident percent_rank percentile_cont percentile_disc pi plainto_tsquery
            position pow power quote_ident quote_literal quote_nullable radians random rank repeat replace reverse right
            round row_number row_to_json rpad rtrim scale session_user set_bit set_byte set_config setseed sha224 sha256
            sha384 sha512 shobj_description sign similar_to_escape sin sind sinh split_part sqrt starts_with
            statement_timestamp stddev stddev_pop stddev_samp string_agg string_to_array string_to_table strpos substr
            substring tan tand tanh timeofday timezone to_ascii to_char to_date to_hex to_json to_jsonb to_number
            to_regclass to_regtype to_timestamp to_tsquery to_tsvector transaction_timestamp translate trim_array
            trim_scale trunc tsrange tstzrange unistr unnest upper var_pop var_samp variance width_bucket
            """);

    private static final Set<String> ALSO_FOR_BYTEA =
            words("~~ !~~ btrim like_escape ltrim position rtrim substr substring");

    private SystemNames() {}

    static boolean isColumn(String name) {
        return COLUMNS.contains(name);
    }

    static boolean isOperator(String symbol) {
        return OPERATORS.contains(symbol);
    }

    static boolean isFunction(String name) {
        return FUNCTIONS.contains(name) || FUNCTION_PREFIXES.stream().anyMatch(name::startsWith);
    }

    /** Whether a function or operator that exists here has, in PostgreSQL only, an overload for these arguments. */
    static boolean isOverload(String name, List<Type> arguments) {
        if (name.equals("to_char") && arguments.size() == 2) {
            Type value = arguments.getFirst();
            return value.category() == Type.Category.NUMERIC
                    || value.equals(Types.INTERVAL)
                    || value.equals(Types.TIME);
        }
        return ALSO_FOR_BYTEA.contains(name) && arguments.contains(Types.BYTEA);
    }

    /** Whether a type, function or collation of this name is to be looked for among those built in. */
    static boolean canBeBuiltIn(QualifiedName name) {
        String schema = name.schema();
        if (schema == null || schema.equals("pg_catalog")) {
            return true;
        }
        if (schema.equals("information_schema")) {
            throw SqlException.unsupported(name.dotted()).position(name.offset());
        }
        if (!Schemas.exists(schema)) {
            throw new SqlException(SqlState.INVALID_SCHEMA_NAME, "schema \"" + schema + "\" does not exist")
                    .position(name.offset());
        }
        return false;
    }

    static SqlException crossDatabase(String name, int offset) {
        return new SqlException(
                        SqlState.FEATURE_NOT_SUPPORTED, "cross-database references are not implemented: " + name)
                .position(offset);
    }

    private static Set<String> words(String text) {
        return Set.of(text.strip().split("\\s+"));
    }
}
