package dev.overtake.engine.function.string;

import dev.overtake.engine.function.Cast;
import dev.overtake.engine.function.SqlCast;
import dev.overtake.engine.type.Text;
import dev.overtake.engine.type.Types;
import java.util.List;

/** The casts to and among string types that do not simply go through the text form. */
public final class StringCasts {
    private static final Text TRUE = Text.of("true");
    private static final Text FALSE = Text.of("false");

    private StringCasts() {}

    /** The casts that leave the text as it is. */
    public static List<Cast> relabelings() {
        return List.of(
                Cast.relabel(Types.TEXT, Types.VARCHAR, Cast.Context.IMPLICIT),
                Cast.relabel(Types.TEXT, Types.BPCHAR, Cast.Context.IMPLICIT),
                Cast.relabel(Types.VARCHAR, Types.TEXT, Cast.Context.IMPLICIT),
                Cast.relabel(Types.VARCHAR, Types.BPCHAR, Cast.Context.IMPLICIT),
                Cast.relabel(Types.NAME, Types.TEXT, Cast.Context.IMPLICIT),
                Cast.relabel(Types.NAME, Types.VARCHAR, Cast.Context.ASSIGNMENT),
                Cast.relabel(Types.NAME, Types.BPCHAR, Cast.Context.ASSIGNMENT));
    }

    @SqlCast(implicit = {"bpchar text", "bpchar varchar"})
    public static Text unpad(Text value) {
        return value.withoutTrailingSpaces();
    }

    @SqlCast(implicit = {"text name", "varchar name"})
    public static Text toName(Text value) {
        return value.asName();
    }

    @SqlCast(implicit = "bpchar name")
    public static Text paddedToName(Text value) {
        return value.asName().withoutTrailingSpaces();
    }

    @SqlCast(assignment = {"bool text", "bool varchar", "bool bpchar"})
    public static Text spell(boolean value) {
        return value ? TRUE : FALSE;
    }
}
