package dev.overtake.store.log;

/**
 * Where recovery found the log to end.
 *
 * @param offset the first unused block of {@code segment}
 * @param lastSegment the last segment that exists, used or not; zero in a new folder
 */
record LogEnd(long sequence, long segment, int offset, long lastSegment, int salt) {}
