/**
 * Plain mode: atomic calls, goals and their solutions, search strategies, checkpoints, entailment
 * and listeners. {@link org.chr4j.runtime.search.PlainEngine} is for generated code only.
 */
@NullMarked
package org.chr4j.runtime.search;

import org.jspecify.annotations.NullMarked;
