package org.chr4j.processor.host;

/**
 * A component of a record, or an argument of a constraint.
 *
 * @param nullable whether it is marked as one that may be null
 */
public record Component(String name, JavaType type, boolean nullable) {}
