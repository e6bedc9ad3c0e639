package dev.overtake.bench.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Repeated measurements of one quantity. The statistics need at least one. */
public final class Samples {
    private final List<Double> sorted = new ArrayList<>();

    public void add(double sample) {
        sorted.add(sample);
        Collections.sort(sorted);
    }

    public double median() {
        return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
    }

    /** The distance between the extremes, as a share of the median. */
    public double spread() {
        return (sorted.getLast() - sorted.getFirst()) / median();
    }
}
