package org.chr4j.processor.plan;

import java.util.List;
import org.chr4j.processor.ir.Symbol;

/**
 * Where to find the heads that can give a result with a certain key again, in adaptive mode. For
 * {@code dist(V, D), edge(V, W, C) ==> dist(W, D + C)} they are the edges into {@code W}.
 *
 * @param key for each position of the index, the argument of the result that it must equal
 */
public record Rederivation(Symbol result, Index index, List<Integer> key) {}
