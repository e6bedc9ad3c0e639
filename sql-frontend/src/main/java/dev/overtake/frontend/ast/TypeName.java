package dev.overtake.frontend.ast;

import java.util.List;

/**
 * A type, under its name in {@code pg_type}. The standard's spellings are resolved, and qualified by
 * {@code pg_catalog}: {@code integer} is {@code int4}, {@code double precision} and {@code float} are {@code float8},
 * {@code decimal} is {@code numeric}, {@code character varying} is {@code varchar}, {@code timestamp with time zone} is
 * {@code timestamptz}, and {@code char} is {@code bpchar} with the modifier 1 (but with none in {@code char 'text'}).
 * Any other name, {@code serial} included, is as written.
 *
 * @param modifiers the numbers in parentheses, as in {@code numeric(10, 2)} or {@code interval(3)}
 */
public record TypeName(QualifiedName name, List<Integer> modifiers) {
    public int offset() {
        return name.offset();
    }
}
