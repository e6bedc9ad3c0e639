package dev.overtake.frontend.ast;

/** A simple name, such as that of a column. */
public record Identifier(String name, int offset) {}
