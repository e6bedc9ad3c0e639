package dev.overtake.ilock;

/** The value of a lock that is not free: one holder and no waiter, which costs no allocation, or anything else. */
sealed interface LockState permits Hold, Crowd {}
