package dev.overtake.engine.catalog;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** What one session last got from each sequence, for {@code currval} and {@code lastval}. No rollback undoes it. */
public final class DrawnValues {
    private final Overlay overlay;
    private final Map<Integer, Drawn> bySequence = new HashMap<>();
    private @Nullable Drawn latest;

    private static final class Drawn {
        final int sequenceOid;
        long value;

        Drawn(int sequenceOid) {
            this.sequenceOid = sequenceOid;
        }
    }

    DrawnValues(Overlay overlay) {
        this.overlay = overlay;
    }

    /** Notes the result of {@code nextval}. */
    public void drew(SequenceDefinition sequence, long value) {
        Drawn drawn = latest != null && latest.sequenceOid == sequence.oid() ? latest : entry(sequence);
        drawn.value = value;
        latest = drawn;
    }

    /** Notes a {@code setval}, which does not make its sequence the latest. */
    public void set(SequenceDefinition sequence, long value) {
        entry(sequence).value = value;
    }

    public OptionalLong current(SequenceDefinition sequence) {
        Drawn drawn = bySequence.get(sequence.oid());
        return drawn == null ? OptionalLong.empty() : OptionalLong.of(drawn.value);
    }

    /** The current value of the sequence that was drawn from last, if that still exists. */
    public OptionalLong last() {
        return latest == null || overlay.catalog().find(latest.sequenceOid) == null
                ? OptionalLong.empty()
                : OptionalLong.of(latest.value);
    }

    /** DISCARD SEQUENCES. */
    public void clear() {
        bySequence.clear();
        latest = null;
    }

    private Drawn entry(SequenceDefinition sequence) {
        Catalog catalog = overlay.catalog();
        // Sequences that are long gone must not pile up in a session that outlives them.
        if (overlay.isEmpty() && bySequence.size() > catalog.relations().size()) {
            bySequence.keySet().removeIf(oid -> catalog.find(oid) == null);
        }
        return bySequence.computeIfAbsent(sequence.oid(), Drawn::new);
    }
}
