package dev.overtake.bench.pgbench;

import java.util.Locale;

/** The built-in scripts of pgbench on which servers are compared. */
enum Workload {
    SELECT("select-only", false),
    TPCB("tpcb-like", true);

    final String builtInName;
    final boolean writes;

    Workload(String builtInName, boolean writes) {
        this.builtInName = builtInName;
        this.writes = writes;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
