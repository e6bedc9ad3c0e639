package dev.overtake.store.tree;

import dev.overtake.coroutine.Handles;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A lock-free B+-tree. Keys compare as unsigned bytes, and values by identity.
 *
 * <p>Every {@link Page} is immutable. A leaf is a cell that holds one, and an ordinary change is a compare-and-set on
 * that cell. The branches above the leaves are a persistent structure, replaced from the root down. A change that
 * leaves its page overfull or empty also <em>freezes</em> the leaf; then its author, or any writer who meets the frozen
 * leaf, installs a root in which the leaf is split or gone.
 *
 * <p>It is safe to descend from a stale root, because the range of a leaf only grows while it is in the tree, and a
 * frozen leaf is current until the root is replaced.
 *
 * <p>In a branch, key {@code i} is the lower bound of child {@code i}. Key 0 is never read.
 */
public final class Tree {
    private static final int MAX_ENTRIES = 64;
    private static final byte[] UNBOUNDED = {};
    private static final VarHandle ROOT = Handles.field(MethodHandles.lookup(), "root");

    private final int maxEntries;
    private volatile Page root = emptyRoot();

    public Tree() {
        this(MAX_ENTRIES);
    }

    /** Tests use tiny pages, to split often. */
    Tree(int maxEntries) {
        this.maxEntries = maxEntries;
    }

    public @Nullable Object get(byte[] key) {
        Page page = leafFor(key).page;
        int index = page.search(0, key);
        return index < 0 ? null : page.value(index);
    }

    /** Maps the key to {@code value} if it maps to {@code expected}. In both, null stands for no entry. */
    @SuppressWarnings("ReferenceEquality")
    public boolean compareAndSet(byte[] key, @Nullable Object expected, @Nullable Object value) {
        while (true) {
            Leaf leaf = leafFor(key);
            Page page = leaf.page;
            if (page.isFrozen()) {
                replace(leaf, key);
                continue;
            }
            int index = page.search(0, key);
            if ((index < 0 ? null : page.value(index)) != expected) {
                return false;
            }
            Page changed;
            if (value != null) {
                changed = index < 0 ? page.with(-index - 1, key, value) : page.withValue(index, value);
            } else if (index >= 0) {
                changed = page.without(index);
            } else {
                return true;
            }
            boolean freezes = changed.size() == 0 || changed.isOverfull(maxEntries);
            if (Leaf.PAGE.compareAndSet(leaf, page, freezes ? changed.freeze() : changed)) {
                if (freezes) {
                    replace(leaf, key);
                }
                return true;
            }
        }
    }

    /** The entries from {@code from} up to, but not including, {@code to}. Null leaves that end open. */
    public Scan scan(byte @Nullable [] from, byte @Nullable [] to, boolean descending) {
        return new Scan(this, from == null ? UNBOUNDED : from, to, descending);
    }

    Page root() {
        return root;
    }

    /** The child of a branch whose range holds {@code key}. */
    static int childFor(Page branch, byte[] key) {
        int index = branch.search(1, key);
        return index >= 0 ? index : -index - 2;
    }

    private Leaf leafFor(byte[] key) {
        Object node = root;
        while (node instanceof Page branch) {
            node = branch.value(childFor(branch, key));
        }
        return (Leaf) node;
    }

    /** Returns once the frozen leaf, whose range holds {@code key}, is out of the tree. */
    private void replace(Leaf leaf, byte[] key) {
        while (true) {
            Page current = root;
            Page rewritten = rewrite(current, leaf, key);
            if (rewritten == null || ROOT.compareAndSet(this, current, asRoot(rewritten))) {
                return;
            }
        }
    }

    /** The branch with the leaf replaced, possibly overfull or empty; or null if the leaf is not below it. */
    @SuppressWarnings("ReferenceEquality")
    private @Nullable Page rewrite(Page branch, Leaf leaf, byte[] key) {
        int index = childFor(branch, key);
        if (branch.value(index) instanceof Page child) {
            Page rewritten = rewrite(child, leaf, key);
            return rewritten == null ? null : splice(branch, index, rewritten, page -> page);
        }
        return branch.value(index) == leaf ? splice(branch, index, leaf.page, Leaf::new) : null;
    }

    /** Puts none, one or two nodes for {@code content} in the place of a child. */
    private Page splice(Page branch, int index, Page content, Function<Page, Object> node) {
        if (content.size() == 0) {
            return branch.without(index);
        }
        if (!content.isOverfull(maxEntries)) {
            return branch.withValue(index, node.apply(content));
        }
        int middle = content.size() / 2;
        return branch.withValue(index, node.apply(content.slice(0, middle)))
                .with(index + 1, content.key(middle), node.apply(content.slice(middle, content.size())));
    }

    private Page asRoot(Page branch) {
        if (branch.size() == 0) {
            return emptyRoot();
        }
        if (branch.size() == 1 && branch.value(0) instanceof Page onlyChild) {
            return onlyChild;
        }
        return branch.isOverfull(maxEntries)
                ? splice(Page.EMPTY.with(0, UNBOUNDED, branch), 0, branch, page -> page)
                : branch;
    }

    private static Page emptyRoot() {
        return Page.EMPTY.with(0, UNBOUNDED, new Leaf(Page.EMPTY));
    }

    static final class Leaf {
        private static final VarHandle PAGE = Handles.field(MethodHandles.lookup(), "page");

        volatile Page page;

        Leaf(Page page) {
            this.page = page;
        }
    }
}
