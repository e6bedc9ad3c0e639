package dev.overtake.frontend.parser;

import dev.overtake.engine.error.SqlException;
import dev.overtake.frontend.ast.Identifier;
import org.jspecify.annotations.Nullable;

/**
 * The parts of PostgreSQL's syntax that are recognized only by their first words, so that they are refused by name
 * rather than reported as syntax errors. Each list is of phrases between commas.
 */
final class Refusals {
    private static final String OBJECTS = """
            aggregate,collation,conversion,domain,event trigger,extension,foreign data wrapper,foreign table,function,\
            group,language,procedural language,materialized view,operator,policy,procedure,publication,role,rule,\
            schema,server,statistics,subscription,tablespace,text search,trigger,type,user mapping,user,view""";

    static final String CREATABLE_OBJECTS = OBJECTS
            + ",access method,assertion,cast,constraint trigger,default conversion,recursive view,transform,trusted";

    static final String REPLACEABLE_OBJECTS = """
            aggregate,constraint trigger,function,language,procedural language,procedure,recursive view,rule,temp,\
            temporary,transform,trigger,trusted,view""";

    static final String ALTERABLE_OBJECTS =
            OBJECTS + ",database,default privileges,index,large object,routine,sequence,system";

    static final String DROPPABLE_OBJECTS = OBJECTS + ",access method,cast,owned,routine,transform";

    static final String TABLE_ALTERATIONS = """
            attach partition,cluster on,detach partition,disable,enable,force row level security,inherit,no force,\
            no inherit,not of,of,options,owner to,replica identity,reset,set schema,set tablespace,set logged,\
            set unlogged,set,validate constraint""";

    static final String COLUMN_SETTINGS = """
            data type,statistics,storage,compression,generated,increment,start,minvalue,maxvalue,no,cache,cycle,(""";

    private static final String STATEMENTS = """
            call,close,cluster,comment on,declare,do,execute,fetch,grant,import foreign schema,listen,load,merge,move,\
            notify,prepare transaction,prepare,reassign owned,refresh materialized view,reindex,revoke,security label,\
            unlisten""";

    private Refusals() {}

    /** Refuses a statement of a kind that the grammar does not have. */
    static void checkStatement(Lexeme first) {
        String statement = first.is("select") ? null : phraseAt(first, STATEMENTS);
        if (statement != null) {
            throw SqlException.unsupported(statement).position(first.start);
        }
    }

    /** The first of the phrases that begins at a token, in upper case. */
    static @Nullable String phraseAt(Lexeme first, String phrases) {
        for (String phrase : phrases.split(",", -1)) {
            if (begins(first, phrase)) {
                return phrase.equals("(") ? "(...)" : Names.upperCase(phrase);
            }
        }
        return null;
    }

    private static boolean begins(Lexeme first, String phrase) {
        Lexeme token = first;
        for (String word : phrase.split(" ", -1)) {
            if (word.equals("(") ? token.kind != GrammarConstants.LPAREN : !token.is(word)) {
                return false;
            }
            token = (Lexeme) token.next;
        }
        return true;
    }

    /** {@code SET a.b = ...} assigns to a field, but is more often a mistake. */
    static SqlException qualifiedTarget(Identifier column) {
        return SqlException.unsupported("assignment to a field of a column")
                .hint("SET target columns cannot be qualified with the relation name.")
                .position(column.offset());
    }
}
