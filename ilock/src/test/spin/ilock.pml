/*
 * The protocol of dev.overtake.ilock, for three owners of one lock on two workers.
 *
 * Each owner asks for the lock shared or exclusive, at one of two priorities; owner 0 may upgrade. A waiter may give up
 * at any moment, also just as the lock is handed to it. Spin checks, over every interleaving:
 *
 *   mutual exclusion   no two conflicting holds (an assertion)
 *   hand-off           nobody takes the lock past a waiter that ranks before it and could have it (an assertion)
 *   no lost wake-up    nobody is left suspended (valid end states)
 *   withdrawal         the same after a waiter gives up, and the word is empty at the end (an assertion)
 *
 * A successful compare-and-set of the immutable word is one atomic step here; the wake-ups that follow it are separate
 * steps, as in the code. -DSTRICT selects the queueing of table locks. Each -DBREAK_ flag removes one rule, to show
 * that the check fails without it.
 */
#define OWNERS 3
#define NONE 0
#define SHARED 1
#define EXCLUSIVE 2
#define WORKER(o) ((o) / 2)

#ifdef STRICT
#define QUEUES_STRICTLY true
#else
#define QUEUES_STRICTLY false
#endif

/* The lock's word. */
byte held[OWNERS];
bool front[OWNERS];

/* Each owner's request. */
byte want[OWNERS];
byte urgency[OWNERS];
byte ticket[OWNERS];
bool insistent[OWNERS];

bool queued[OWNERS];    /* in its worker's private queue */
bool announced[OWNERS]; /* only for the hand-off check: queued, and its worker has since shown its fronts */
bool permit[OWNERS];
bool busy[2];           /* a worker runs one coroutine at a time */
byte tickets;
byte finished;

#define CONFLICT(a, b) ((a) != NONE && (b) != NONE && (a) + (b) > 2 * SHARED)
#define HOLDS_AGAINST(h, o) ((h) != (o) && CONFLICT(held[h], want[o]))
#define BLOCKED(o) (HOLDS_AGAINST(0, o) || HOLDS_AGAINST(1, o) || HOLDS_AGAINST(2, o))
#define BEFORE(a, b) (insistent[a] > insistent[b] || (insistent[a] == insistent[b] && \
    (urgency[a] > urgency[b] || (urgency[a] == urgency[b] && ticket[a] < ticket[b]))))
#define OUTRANKS(f, o) (!insistent[o] && BEFORE(f, o) && CONFLICT(want[f], want[o]))

#ifdef BREAK_DEFERENCE
#define DEFERS(o, f) false
#else
#define DEFERS(o, f) (front[f] && OUTRANKS(f, o) && (QUEUES_STRICTLY || urgency[f] > urgency[o] || !BLOCKED(f)))
#endif

#define ADMITS(o) (!BLOCKED(o) && !DEFERS(o, 0) && !DEFERS(o, 1) && !DEFERS(o, 2))
#define ROBS(o, w) (announced[w] && OUTRANKS(w, o) && !BLOCKED(w))

/* Owners 0 and 1 share a queue. Of two requests in one mode, only the first is a front. */
#define HIDDEN(o) ((o) < 2 && queued[1 - (o)] && want[1 - (o)] == want[o] && \
    !insistent[1 - (o)] && BEFORE(1 - (o), o))
#define TO_WAKE(f) (((f) != me && front[f] && ADMITS(f)) << (f))
#define ADMITTED_FRONTS (TO_WAKE(0) | TO_WAKE(1) | TO_WAKE(2))

inline wakeAll() {
    do
    :: atomic { wake & 1 -> wake = wake - 1; permit[0] = true }
    :: atomic { wake & 2 -> wake = wake - 2; permit[1] = true }
    :: atomic { wake & 4 -> wake = wake - 4; permit[2] = true }
    :: wake == 0 -> break
    od
}

inline showFronts() {
    atomic {
        if
        :: me < 2 -> front[0] = queued[0] && !HIDDEN(0); front[1] = queued[1] && !HIDDEN(1)
        :: else -> front[2] = queued[2]
        fi;
        announced[me] = queued[me];
        wake = ADMITTED_FRONTS
    }
}

inline claim() {
    atomic {
        got = ADMITS(me);
        if
        :: got ->
            assert(!ROBS(me, 0) && !ROBS(me, 1) && !ROBS(me, 2));
            held[me] = want[me];
            assert(!CONFLICT(held[0], held[1]) && !CONFLICT(held[0], held[2]) && !CONFLICT(held[1], held[2]));
            wake = ADMITTED_FRONTS
        :: else
        fi
    };
    wakeAll()
}

inline resume() {
    atomic { !busy[WORKER(me)] -> busy[WORKER(me)] = true }
}

inline suspend() {
    busy[WORKER(me)] = false;
    if
    :: atomic { permit[me] -> permit[me] = false }
    :: impatient -> givesUp = true
    fi;
    resume()
}

inline acquire(mode) {
    atomic { want[me] = mode; ticket[me] = 255; insistent[me] = held[me] != NONE; givesUp = false };
    claim();
    if
    :: got
    :: else ->
        atomic { tickets++; ticket[me] = tickets; queued[me] = true };
        showFronts();
        wakeAll();
#ifdef BREAK_RETRY
        suspend();
#endif
        do
        :: if
           :: givesUp -> break
           :: true -> skip /* a waiter that has been told to give up may still find the lock free */
           fi;
           claim();
           if
           :: got || givesUp -> break
           :: else -> suspend()
           fi
        od;
        queued[me] = false;
        showFronts();
#ifdef BREAK_WITHDRAWAL
        wake = 0;
#endif
        wakeAll()
    fi;
    /* Forgetting the request merges states that differ only in their past. */
    atomic { want[me] = NONE; ticket[me] = 0; insistent[me] = false; got = false; givesUp = false }
}

inline releaseTo(mode) {
    atomic { held[me] = mode; wake = ADMITTED_FRONTS };
    wakeAll()
}

/* Between two statements, the worker may run another coroutine. */
inline pause() {
    busy[WORKER(me)] = false;
    resume()
}

active [OWNERS] proctype Owner() {
    byte me = _pid;
    byte first;
    byte wake;
    bool got, impatient, givesUp;

    atomic {
        if :: first = SHARED :: first = EXCLUSIVE fi;
        if :: urgency[me] = 0 :: urgency[me] = 1 fi;
        if :: impatient = false :: impatient = true fi
    };
    resume();
    acquire(first);
    if
    :: held[me] == SHARED && me == 0 ->
        pause();
        acquire(EXCLUSIVE);
        pause();
        releaseTo(SHARED)
    :: true -> skip
    fi;
    if
    :: held[me] != NONE ->
        pause();
        releaseTo(NONE)
    :: else
    fi;
    atomic {
        busy[WORKER(me)] = false;
        urgency[me] = 0;
        impatient = false;
        first = NONE;
        finished++;
        assert(finished < OWNERS || !(front[0] || front[1] || front[2] || held[0] || held[1] || held[2]))
    }
}
