package dev.overtake.coroutine;

/** The sixteen levels of urgency. A greater level goes first, for the CPU and for locks alike. */
public final class Priority {
    public static final int LOW = 0;
    public static final int NORMAL = 4;
    public static final int HIGH = 12;
    public static final int HIGHEST = 15;
    public static final int LEVELS = HIGHEST + 1;

    private static final int HIGH_BAND = 8;

    private Priority() {}

    /** Whether a level lies in the upper half, whose latency is worth some throughput. */
    public static boolean isUrgent(int level) {
        return level >= HIGH_BAND;
    }
}
