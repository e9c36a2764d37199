/**
 * Adaptive mode: constraints told under labels, deleted in any order, and explained. After Wolf,
 * "Adaptive Constraint Handling with CHR in Java", but with the derivation kept as a graph, from
 * which label sets are computed only when somebody asks.
 *
 * <p>{@link org.chr4j.runtime.adaptive.AdaptiveEngine}, {@link org.chr4j.runtime.adaptive.Premise},
 * {@link org.chr4j.runtime.adaptive.Fact} and {@link org.chr4j.runtime.adaptive.Firing} are for
 * generated code only.
 */
@NullMarked
package org.chr4j.runtime.adaptive;

import org.jspecify.annotations.NullMarked;
