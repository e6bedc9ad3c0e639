package dev.overtake.frontend.session;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.overtake.engine.type.Type;
import dev.overtake.frontend.ast.Statement;
import dev.overtake.frontend.parser.Fingerprint;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The plans that sessions share, by the shape of their text. Any thread may call it. */
final class PlanCache {
    /** Longer texts are bulk data, and seldom come twice. */
    static final int MAX_TEXT_LENGTH = 16 * 1024;

    /** The plans kept for one shape, which differ in literals that could not be lifted. */
    private static final int MAX_VARIANTS = 8;

    /** A plan is weighed by its text's length plus this, which allows some four thousand short ones. */
    private static final int PLAN_WEIGHT = 400;

    private static final int MAX_WEIGHT = 2_000_000;

    private record Key(int database, String shape, List<@Nullable Type> declaredTypes) {
        Key(Session session, Fingerprint fingerprint, List<@Nullable Type> declaredTypes) {
            this(session.catalog().database().oid(), fingerprint.shape(), declaredTypes);
        }
    }

    private final Cache<Key, List<SharedPlan>> plans = Caffeine.newBuilder()
            .executor(Runnable::run)
            .maximumWeight(MAX_WEIGHT)
            .<Key, List<SharedPlan>>weigher((key, variants) -> variants.size() * (PLAN_WEIGHT + key.shape.length()))
            .build();

    /** Whether a text is known to be one statement that has a plan, so that it need not be parsed to find out. */
    boolean knows(Session session, Fingerprint fingerprint, List<@Nullable Type> declaredTypes) {
        return plans.policy().getIfPresentQuietly(new Key(session, fingerprint, declaredTypes)) != null;
    }

    /** A current plan for the text, with its tables locked. */
    SharedPlan obtain(
            Session session,
            Fingerprint fingerprint,
            List<@Nullable Type> declaredTypes,
            Supplier<Statement.Plannable> tree) {
        Key key = new Key(session, fingerprint, declaredTypes);
        List<SharedPlan> variants = Objects.requireNonNullElse(plans.getIfPresent(key), List.of());
        for (SharedPlan variant : variants) {
            if (variant.serves(fingerprint) && variant.tryLock(session)) {
                return variant;
            }
        }
        SharedPlan plan = SharedPlan.make(session, tree.get(), declaredTypes, fingerprint);
        if (!session.catalog().hasUncommittedChanges()) {
            Stream<SharedPlan> others = variants.stream().filter(variant -> !variant.serves(fingerprint));
            plans.put(
                    key,
                    Stream.concat(Stream.of(plan), others).limit(MAX_VARIANTS).toList());
        }
        return plan;
    }

    /** Frees the plans of a session's database. They would be found stale in any case. */
    void forget(Session session) {
        int database = session.catalog().database().oid();
        plans.asMap().keySet().removeIf(key -> key.database == database);
    }
}
