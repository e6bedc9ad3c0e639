package dev.overtake.store.tree;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Walks a range of a {@link Tree}, a leaf at a time. It meets every entry that is there throughout, once and in order;
 * it may or may not meet one that comes or goes meanwhile. It holds nothing, so it can be left at any time.
 */
public final class Scan {
    private final Tree tree;
    private final boolean descending;

    // What is left of the range, not counting the present page.
    private byte[] from;
    private byte @Nullable [] to;

    private Page page = Page.EMPTY;
    private int index;
    private int remaining;

    // The branch key at which the present leaf ends, in the direction of travel; null for the outermost leaf.
    private @Nullable Page fenceBranch;
    private int fenceIndex;
    private boolean started;

    Scan(Tree tree, byte[] from, byte @Nullable [] to, boolean descending) {
        this.tree = tree;
        this.from = from;
        this.to = to;
        this.descending = descending;
    }

    public boolean next() {
        while (remaining == 0) {
            if (started && !passLeaf()) {
                return false;
            }
            started = true;
            enterLeaf();
        }
        remaining--;
        index += descending ? -1 : 1;
        return true;
    }

    public Object value() {
        return page.value(index);
    }

    public int keyLength() {
        return page.keyLength(index);
    }

    public boolean keyStartsWith(byte[] prefix) {
        return page.keyStartsWith(index, prefix);
    }

    private void enterLeaf() {
        fenceBranch = null;
        Object node = tree.root();
        while (node instanceof Page branch) {
            int child = descending ? endOfRange(branch, 1) - 1 : Tree.childFor(branch, from);
            int fence = descending ? child : child + 1;
            if (fence > 0 && fence < branch.size()) {
                fenceBranch = branch;
                fenceIndex = fence;
            }
            node = branch.value(child);
        }
        page = ((Tree.Leaf) node).page;
        int first = page.ceiling(0, from);
        int end = endOfRange(page, first);
        remaining = end - first;
        index = descending ? end : first - 1;
    }

    private int endOfRange(Page within, int first) {
        return to == null ? within.size() : within.ceiling(first, to);
    }

    /** Takes the present leaf out of the range, and says if any is left. The leaf may have outgrown its fence. */
    private boolean passLeaf() {
        if (fenceBranch == null) {
            return false;
        }
        byte[] fence = fenceBranch.key(fenceIndex);
        int last = page.size() - 1;
        if (descending) {
            to = last >= 0 && page.compareKey(0, fence) < 0 ? page.key(0) : fence;
        } else if (last >= 0 && page.compareKey(last, fence) >= 0) {
            from = Arrays.copyOf(page.key(last), page.keyLength(last) + 1);
        } else {
            from = fence;
        }
        if (to != null && Arrays.compareUnsigned(from, to) >= 0) {
            fenceBranch = null;
            return false;
        }
        return true;
    }
}
