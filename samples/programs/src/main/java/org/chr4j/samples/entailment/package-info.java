/**
 * Entailment and solver hierarchies: asking a handler what it implies, from Java and from guards.
 */
@NullMarked
package org.chr4j.samples.entailment;

import org.jspecify.annotations.NullMarked;
