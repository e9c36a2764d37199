package org.chr4j.processor.random;

/** The record that random programs use. */
public record Item(long weight, String name) {}
