package dev.overtake.frontend.parser;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** Where a word may be used as a name without quotes. Almost every word, known to the grammar or not, is unreserved. */
enum Keyword {
    UNRESERVED(""),

    /** May name a column or a table, but not a function or a type. */
    COLUMN_NAME("""
            between bigint bit boolean char character coalesce dec decimal exists extract float greatest grouping inout
            int integer interval least national nchar none normalize nullif numeric out overlay position precision real
            row setof smallint substring time timestamp treat trim values varchar xmlattributes xmlconcat xmlelement
            xmlexists xmlforest xmlnamespaces xmlparse xmlpi xmlroot xmlserialize xmltable"""),

    /** May name a function or a type, but not a column or a table. */
    FUNCTION_NAME("""
            authorization binary collation concurrently cross current_schema freeze full ilike inner is isnull join left
            like natural notnull outer overlaps right similar tablesample verbose"""),

    RESERVED("""
            all analyse analyze and any array as asc asymmetric both case cast check collate column constraint create
            current_catalog current_date current_role current_time current_timestamp current_user default deferrable
            desc distinct do else end except false fetch for foreign from grant group having in initially intersect into
            lateral leading limit localtime localtimestamp not null offset on only or order placing primary references
            returning select session_user some symmetric table then to trailing true union unique user using variadic
            when where window with""");

    private static final Set<String> LABELS_THAT_NEED_AS = Set.of(split("""
            array as char character create day except fetch filter for from grant group having hour intersect into
            isnull limit minute month notnull offset on order over overlaps precision returning second to union varying
            where window with within without year"""));

    private static final Map<String, Keyword> BY_WORD = new HashMap<>();

    static {
        for (Keyword category : values()) {
            for (String word : split(category.words)) {
                BY_WORD.put(word, category);
            }
        }
    }

    private final String words;

    Keyword(String words) {
        this.words = words;
    }

    /** The category of a word in lower case. */
    static Keyword of(String word) {
        return BY_WORD.getOrDefault(word, UNRESERVED);
    }

    /** Whether a word can name a result column only after {@code AS}, whatever its category. */
    static boolean needsAs(String word) {
        return LABELS_THAT_NEED_AS.contains(word);
    }

    private static String[] split(String words) {
        return words.replace('\n', ' ').split(" ", -1);
    }
}
