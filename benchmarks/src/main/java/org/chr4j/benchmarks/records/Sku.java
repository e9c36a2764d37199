package org.chr4j.benchmarks.records;

/** An item in a shop. */
public record Sku(int shop, int item) {}
