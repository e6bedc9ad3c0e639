package dev.overtake.engine.function.aggregate;

import java.util.List;

/** A measure of dispersion: a variance or its root, of a sample or of a whole population. */
record Spread(String name, boolean ofSample, boolean isDeviation) {
    static final List<Spread> ALL = List.of(
            new Spread("variance", true, false),
            new Spread("var_samp", true, false),
            new Spread("var_pop", false, false),
            new Spread("stddev", true, true),
            new Spread("stddev_samp", true, true),
            new Spread("stddev_pop", false, true));

    long degreesOfFreedom(long count) {
        return ofSample ? count - 1 : count;
    }
}
