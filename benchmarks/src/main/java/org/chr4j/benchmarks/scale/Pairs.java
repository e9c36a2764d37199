package org.chr4j.benchmarks.scale;

import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Rule;

/** Stores pairs of {@code int}s under one index, on the key. */
@Constraint("pair(int key, int value)")
@Constraint("ask(int key)")
@Constraint("found(int value)")
@Rule("pair(K, V) \\ ask(K) <=> found(V)")
@Rule("ask(_) <=> true")
public final class Pairs {
  private Pairs() {}
}
