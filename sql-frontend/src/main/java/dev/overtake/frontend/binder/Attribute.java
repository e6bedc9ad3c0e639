package dev.overtake.frontend.binder;

import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import dev.overtake.engine.plan.Plan;
import dev.overtake.engine.scalar.Scalar.Slot;
import dev.overtake.frontend.ast.Identifier;
import dev.overtake.frontend.binder.Operand.Typed;
import java.util.ArrayList;
import java.util.List;

/** A named column of a FROM item or of a query's result. */
record Attribute(String name, Slot slot, int typmod, Origin origin) {
    /** The stored column that an attribute merely repeats, which clients are told about. */
    record Origin(int tableOid, int columnNumber) {
        static final Origin NONE = new Origin(0, 0);
    }

    Attribute(String name, Slot slot, int typmod) {
        this(name, slot, typmod, Origin.NONE);
    }

    Attribute renamed(String newName) {
        return new Attribute(newName, slot, typmod, origin);
    }

    Typed operand(int offset) {
        return new Typed(slot, typmod, offset);
    }

    Plan.ResultColumn asResult() {
        return new Plan.ResultColumn(name, slot.type(), typmod, slot.index(), origin.tableOid(), origin.columnNumber());
    }

    /** Renames the first attributes. {@code owner} is how an error refers to what they belong to. */
    static List<Attribute> renamed(List<Attribute> attributes, List<Identifier> names, String owner) {
        if (names.size() > attributes.size()) {
            throw new SqlException(
                    SqlState.INVALID_COLUMN_REFERENCE,
                    owner + " has " + attributes.size() + " columns available but " + names.size()
                            + " columns specified");
        }
        var renamed = new ArrayList<>(attributes);
        for (int i = 0; i < names.size(); i++) {
            renamed.set(i, attributes.get(i).renamed(names.get(i).name()));
        }
        return renamed;
    }
}
