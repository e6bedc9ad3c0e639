package dev.overtake.bench.lab;

/** A benchmark cannot give a figure that deserves trust, for the reason in the message. */
public final class BenchmarkFailure extends RuntimeException {
    public BenchmarkFailure(String message) {
        super(message);
    }

    public static void require(boolean condition, String message) {
        if (!condition) {
            throw new BenchmarkFailure(message);
        }
    }
}
