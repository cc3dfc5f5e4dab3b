package dev.odeon.processor.graph;

/**
 * A value that a generated method receives, other than time and state.
 *
 * @param source the Java that reads it
 * @param name the local variable to keep it in; the same as the source if it is one already
 */
public record Argument(String source, String name) {}
