package dev.overtake.ilock;

/**
 * A place in the queue for a lock. Requests rank insistent ones first, then by priority, then by arrival.
 *
 * @param insistent whether it waits for holders alone. An upgrade does, because the waiters may be waiting for its
 *     owner; so does a request that would close a cycle by keeping its place.
 */
record Request(LockOwner owner, LockMode mode, int priority, long ticket, boolean insistent)
        implements Comparable<Request> {

    Request insisting() {
        return new Request(owner, mode, priority, ticket, true);
    }

    @Override
    public int compareTo(Request other) {
        if (insistent != other.insistent) {
            return insistent ? -1 : 1;
        }
        return priority != other.priority
                ? Integer.compare(other.priority, priority)
                : Long.compare(ticket, other.ticket);
    }
}
