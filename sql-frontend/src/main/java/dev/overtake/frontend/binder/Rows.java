package dev.overtake.frontend.binder;

import dev.overtake.frontend.binder.logical.Logical;
import java.util.List;

/** A bound source of rows, and its columns. */
record Rows(Logical plan, List<Attribute> attributes) {}
