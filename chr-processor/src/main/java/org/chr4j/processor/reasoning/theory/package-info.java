/**
 * An interpreter for the theoretical semantics of CHR, in which any rule that matches may fire.
 *
 * <p>It runs in two ways. Concretely, a variable is an unbound logical variable. Symbolically, it
 * stands for any term that satisfies the state's facts, and a step is taken only if every such
 * instance can take it.
 */
@NullMarked
package org.chr4j.processor.reasoning.theory;

import org.jspecify.annotations.NullMarked;
