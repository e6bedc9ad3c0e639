package dev.overtake.frontend.settings;

import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Whole numbers in a range, which may be written with a unit.
 *
 * @param units largest first
 */
record Quantity(int min, int max, List<Unit> units) implements Domain<Integer> {
    static final Quantity MILLISECONDS = new Quantity(
            0,
            Integer.MAX_VALUE,
            List.of(
                    new Unit("d", 86_400_000),
                    new Unit("h", 3_600_000),
                    new Unit("min", 60_000),
                    new Unit("s", 1000),
                    new Unit("ms", 1),
                    new Unit("us", 0.001)));

    static final Quantity KILOBYTES = new Quantity(
            64,
            Integer.MAX_VALUE,
            List.of(
                    new Unit("TB", 1 << 30),
                    new Unit("GB", 1 << 20),
                    new Unit("MB", 1 << 10),
                    new Unit("kB", 1),
                    new Unit("B", 1.0 / 1024)));

    private static final Pattern SYNTAX =
            Pattern.compile("\\s*+([-+]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?)\\s*+([a-zA-Z]*+)\\s*+");

    record Unit(String name, double size) {}

    static Quantity between(int min, int max) {
        return new Quantity(min, max, List.of());
    }

    @Override
    public Integer parse(String setting, String text) {
        Matcher parts = SYNTAX.matcher(text);
        if (!parts.matches()) {
            throw Domains.invalid(setting, text);
        }
        double size = parts.group(2).isEmpty()
                ? 1
                : units.stream()
                        .filter(unit -> unit.name.equals(parts.group(2)))
                        .findAny()
                        .orElseThrow(() -> Domains.invalid(setting, text))
                        .size;
        double value = Math.rint(Double.parseDouble(parts.group(1)) * size);
        if (value < min || value > max) {
            String baseUnit = units.stream()
                    .filter(unit -> unit.size == 1)
                    .map(unit -> " " + unit.name)
                    .findAny()
                    .orElse("");
            throw new SqlException(
                    SqlState.INVALID_PARAMETER_VALUE,
                    "%s is outside the valid range for parameter \"%s\" (%d .. %d)"
                            .formatted((long) value + baseUnit, setting, min, max));
        }
        return (int) value;
    }

    @Override
    public String show(Integer value) {
        for (Unit unit : units) {
            if (value > 0 && value % unit.size == 0) {
                return (int) (value / unit.size) + unit.name;
            }
        }
        return value.toString();
    }
}
